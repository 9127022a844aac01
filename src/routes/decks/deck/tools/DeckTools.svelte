<script lang="ts">
  import { isBuiltIn } from '$lib/cards/deck';
  import { setDeckDeleted } from '$lib/storage/decks/own-decks';
  import type { DeckRow } from '$lib/importing/rows';
  import { address } from '$lib/device/addresses';
  import ConfirmDelete from '$lib/ui/controls/ConfirmDelete.svelte';
  import { counted } from '$lib/ui/words';
  import ExportSheet from './ExportSheet.svelte';

  const { deck, cardCount }: { deck: DeckRow; cardCount: number } = $props();
  const isOwn = $derived(!isBuiltIn(deck.id));
  let isExporting = $state(false);
  let showsDeleted = $state(false);
</script>

<div class="tools">
  {#if isOwn}
    <a class="button" href={address('/edit', { deck: deck.id, add: 'card' })}>Add a card</a>
    <a class="button" href={address('/edit', { deck: deck.id })}>Edit deck</a>
  {/if}
  {#if cardCount > 0}
    <button class="button" aria-haspopup="dialog" onclick={() => (isExporting = true)}>
      Export
    </button>
  {/if}
  {#if isOwn}
    <ConfirmDelete
      label="Delete deck"
      question="Delete this deck?"
      remove={() => setDeckDeleted(deck.id, true)}
    >
      “{deck.title}”, with {counted(cardCount, 'card')}, leaves your reviews. Its progress is kept,
      and you can restore it under Decks.
    </ConfirmDelete>
  {/if}
</div>
{#if isOwn}
  <details bind:open={showsDeleted}>
    <summary>Deleted cards</summary>
    {#if showsDeleted}
      {#await import('./DeletedCards.svelte') then { default: DeletedCards }}
        <DeletedCards deckId={deck.id} />
      {/await}
    {/if}
  </details>
{/if}
{#if isExporting}<ExportSheet deckId={deck.id} onclose={() => (isExporting = false)} />{/if}

<style>
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }

  .tools > :global(.button) {
    flex: 1 1 40%;
  }
</style>
