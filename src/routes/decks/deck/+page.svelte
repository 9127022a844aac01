<script lang="ts">
  import { page } from '$app/state';
  import { earlierInCourse, listDecks } from '$lib/storage/decks/deck-list';
  import { address } from '$lib/device/addresses';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import { stepBackOn } from '$lib/ui/state/way-back';
  import { readToday } from '$lib/storage/study/day';
  import DeckSwitches from './DeckSwitches.svelte';
  import StudyDeck from './StudyDeck.svelte';
  import DeckGone from './tools/DeckGone.svelte';
  import DeckTools from './tools/DeckTools.svelte';

  const found = new Live(
    async (id: string) => {
      const [decks, today] = await Promise.all([listDecks(), readToday(id)]);
      const listed = decks.find(({ deck }) => deck.id === id);
      return listed ? { listed, today, earlier: earlierInCourse(decks, listed.deck) } : null;
    },
    () => page.url.searchParams.get('id') ?? '',
  );
  const back = address('/decks');
  stepBackOn(() => back, ['/decks']);
</script>

<Screen title={found.value?.listed.deck.title ?? 'Deck'} {back}>
  <Loaded live={found}>
    {#snippet children(shown)}
      {#if shown}
        {@const { listed, today, earlier } = shown}
        {@const { deck, load } = listed}
        {#if deck.description}<p class="muted">{deck.description}</p>{/if}
        <StudyDeck {listed} {...today} />
        <div class="row">
          {#if deck.lesson}
            <a class="button" href={address('/decks/lesson', { id: deck.id })}>Lesson</a>
          {/if}
          {#if load.cards > 0}
            <a class="button" href={address('/study', { practice: 'deck', deck: deck.id })}>
              Practise
            </a>
            <a class="button" href={address('/cards', { deck: deck.id })}>Cards</a>
          {/if}
        </div>
        {#if load.cards > 0}<p class="muted small">Practice leaves the schedule alone.</p>{/if}
        <DeckSwitches {listed} {earlier} />
        <DeckTools {deck} cardCount={load.cards} />
      {:else}
        <DeckGone deckId={page.url.searchParams.get('id') ?? ''} />
      {/if}
    {/snippet}
  </Loaded>
</Screen>

<style>
  .row .button {
    flex: 1;
  }

  .row + .small {
    margin-top: -8px;
    text-align: center;
  }
</style>
