<script lang="ts">
  import { afterNavigate, goto } from '$app/navigation';
  import { page } from '$app/state';
  import { deckIdOf, isBuiltIn } from '$lib/cards/deck';
  import { readCard, readDeck } from '$lib/storage/decks/decks';
  import { listCards, setCardDeleted, setDeckDeleted } from '$lib/storage/decks/own-decks';
  import { address } from '$lib/device/addresses';
  import ConfirmDelete from '$lib/ui/controls/ConfirmDelete.svelte';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import NotFound from '$lib/ui/NotFound.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import UndoDelete from '$lib/ui/controls/UndoDelete.svelte';
  import { stepBackOn } from '$lib/ui/state/way-back';
  import CardEditor from './CardEditor.svelte';
  import { familyOf } from './cloze-family';
  import { gappedText } from './draft';
  import DeckEditor from './DeckEditor.svelte';

  const key = $derived(page.url.searchParams.get('card'));
  const deckId = $derived(key === null ? page.url.searchParams.get('deck') : deckIdOf(key));
  const isAdding = $derived(deckId !== null && page.url.searchParams.has('add'));
  const found = new Live(
    async (asked) => {
      const deck = asked.deckId === null ? undefined : await readDeck(asked.deckId);
      const row = asked.key === null ? undefined : await readCard(asked.key);
      const family =
        deck && row && gappedText(row.card)
          ? familyOf(row.card, await listCards(deck.id), gappedText)
          : undefined;
      return { ...asked, deck, row, family };
    },
    () => ({ key, deckId, isAdding, search: page.url.search }),
  );

  const title = $derived(
    key ? 'Edit card' : isAdding ? 'New card' : deckId ? 'Edit deck' : 'New deck',
  );
  const deckPage = $derived(deckId ? address('/decks/deck', { id: deckId }) : address('/decks'));
  const back = $derived(key ? address('/cards/card', { key }) : deckPage);
  stepBackOn(() => back, ['/cards/card', '/decks/deck']);

  let cameFromApp = false;
  afterNavigate(({ from, type }) => (cameFromApp = type === 'link' && from?.route.id !== '/edit'));
  function leave(): void {
    if (cameFromApp) history.back();
    else void goto(back, { replaceState: true });
  }
</script>

<Screen {title} {back}>
  <Loaded live={found}>
    {#snippet children({ key, deckId, isAdding, search, deck, row, family })}
      {#key search}
        {#if deckId === null}
          <DeckEditor />
        {:else if !deck || (key !== null && !row)}
          <NotFound
            cause="There is no such {key === null ? 'deck' : 'card'} on this device."
            href={address('/decks')}
            action="All decks"
          />
        {:else if isBuiltIn(deckId)}
          <NotFound
            cause="The course cannot be edited. Export this deck and import it to get a copy of your own."
            href={deckPage}
            action="Open the deck"
          />
        {:else if deck.deleted}
          <UndoDelete
            what="The deck “{deck.title}”"
            restore={() => setDeckDeleted(deckId, false)}
          />
        {:else if row?.retired}
          <UndoDelete what="The card" restore={() => setCardDeleted(row.key, false)} />
          <a class="button" href={deckPage}>Open the deck</a>
        {:else if row}
          <CardEditor {deck} {row} {family} ondone={leave} />
          <ConfirmDelete
            label="Delete card"
            question="Delete this card?"
            remove={() => setCardDeleted(row.key, true)}
          >
            It leaves your reviews. Its progress is kept, and you can restore it from its deck's
            page.
          </ConfirmDelete>
        {:else if isAdding}
          <CardEditor {deck} />
        {:else}
          <DeckEditor {deck} ondone={leave} />
        {/if}
      {/key}
    {/snippet}
  </Loaded>
</Screen>
