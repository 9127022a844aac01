<script lang="ts">
  import { goto } from '$app/navigation';
  import { page } from '$app/state';
  import { readDeck } from '$lib/storage/decks/decks';
  import { readPreference, savePreference } from '$lib/storage/database/preferences';
  import { address } from '$lib/device/addresses';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import NotFound from '$lib/ui/NotFound.svelte';
  import Prose from '$lib/ui/Prose.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import { stepBackOn } from '$lib/ui/state/way-back';

  const id = $derived(page.url.searchParams.get('id') ?? '');
  const found = new Live(
    async (id: string) => {
      const [deck, isOff] = await Promise.all([readDeck(id), readPreference(`deck-off:${id}`)]);
      return deck && !deck.deleted ? { deck, isOff } : null;
    },
    () => id,
  );
  const back = $derived(found.value === null ? address('/decks') : address('/decks/deck', { id }));
  stepBackOn(() => back, ['/decks/deck', '/cards/card', '/study']);

  async function study(): Promise<void> {
    // If this is not saved, the lesson merely comes again before the first card.
    await savePreference(`lesson-read:${id}`, true).catch(() => {});
    await goto(address('/study', { deck: id }));
  }
</script>

<Screen title={found.value?.deck.title ?? 'Lesson'} {back}>
  <Loaded live={found}>
    {#snippet children(shown)}
      {#if !shown}
        <NotFound
          cause="There is no such deck on this device. It may have been deleted."
          href={back}
          action="All decks"
        />
      {:else if !shown.deck.lesson}
        <NotFound cause="This deck has no lesson." href={back} action="Go to the deck" />
      {:else}
        <Prose prose={shown.deck.lesson} deck={shown.deck} />
        {#if !shown.isOff}
          <button class="button primary large" onclick={study}>Study this deck</button>
        {/if}
      {/if}
    {/snippet}
  </Loaded>
</Screen>
