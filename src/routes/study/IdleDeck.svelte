<!-- @component Why a deck that an address names has nothing to study, today or later. -->
<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { listDecks } from '$lib/storage/decks/deck-list';
  import Loaded from '$lib/ui/Loaded.svelte';
  import NotFound from '$lib/ui/NotFound.svelte';
  import { courseReady } from '$lib/device/startup';
  import { isBuiltIn } from '$lib/cards/deck';
  import { Live } from '$lib/ui/state/live.svelte';
  import Ending from './Ending.svelte';

  const { deckId }: { deckId: string } = $props();
  const listed = new Live(async () => {
    // A deck that could not be downloaded is not a deck that does not exist.
    if (isBuiltIn(deckId)) await courseReady();
    return (await listDecks()).find(({ deck }) => deck.id === deckId) ?? null;
  });
</script>

<Ending>
  <Loaded live={listed}>
    {#snippet children(found)}
      {#if found}
        {@const { deck, load, isOff } = found}
        {@const empty = load.cards === 0 ? 'has no cards yet' : 'has no card in daily study'}
        <NotFound
          cause="“{deck.title}” {isOff ? 'is switched off' : empty}."
          href={address('/decks/deck', { id: deckId })}
          action="Open the deck"
        />
      {:else}
        <NotFound
          cause="There is no such deck on this device. It may have been deleted, or the address is wrong."
          href={address('/decks')}
          action="See all decks"
        />
      {/if}
    {/snippet}
  </Loaded>
</Ending>
