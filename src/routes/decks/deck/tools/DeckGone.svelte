<script lang="ts">
  import { isBuiltIn } from '$lib/cards/deck';
  import { readDeck } from '$lib/storage/decks/decks';
  import { setDeckDeleted } from '$lib/storage/decks/own-decks';
  import { address } from '$lib/device/addresses';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import NotFound from '$lib/ui/NotFound.svelte';
  import UndoDelete from '$lib/ui/controls/UndoDelete.svelte';

  const { deckId }: { deckId: string } = $props();
  const found = new Live(
    async (id: string) => (await readDeck(id)) ?? null,
    () => deckId,
  );
</script>

<Loaded live={found}>
  {#snippet children(deck)}
    {#if deck && !deck.removed && !isBuiltIn(deck.id)}
      <UndoDelete what="The deck “{deck.title}”" restore={() => setDeckDeleted(deck.id, false)} />
      <a class="button" href={address('/decks')}>All decks</a>
    {:else}
      <NotFound
        cause="There is no such deck on this device. It may have been deleted."
        href={address('/decks')}
        action="All decks"
      />
    {/if}
  {/snippet}
</Loaded>
