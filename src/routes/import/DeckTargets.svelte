<!-- @component Which deck each deck of a file goes into, and the choice where one is like it. -->
<script lang="ts">
  import type { DeckSummary } from '$lib/storage/import/summary';
  import { counted } from '$lib/ui/words';

  interface Props {
    decks: DeckSummary[];
    onupdate: (deckId: string, update: boolean) => void;
  }
  const { decks, onupdate }: Props = $props();

  const AT_FIRST = 4;
  const MORE = 50;
  let shown = $state(AT_FIRST);
  const isDoubtful = ({ relative }: DeckSummary): boolean =>
    relative?.isAlike === false && !relative.deleted;
  const sorted = $derived(decks.toSorted((a, b) => Number(isDoubtful(b)) - Number(isDoubtful(a))));
  const VERBS = {
    create: 'Adds the deck',
    update: 'Updates the deck',
    restore: 'Restores the deleted deck',
  };
</script>

{#each sorted.slice(0, shown) as deck (deck.fileId)}
  {@const { relative, counts, action } = deck}
  <div class={['stack', isDoubtful(deck) && 'notice']}>
    <p>
      {deck.isUntouched ? 'Nothing changes in the deck' : VERBS[action]} <b>{deck.title}</b>
      {#if decks.length > 1}
        <span class="muted small">
          {counted(counts.added + counts.changed + counts.edited + counts.unchanged, 'card')}
        </span>
      {/if}
    </p>
    {#if deck.moved > 0}
      <p class="small">Takes {counted(deck.moved, 'card')} from other decks. Progress is kept.</p>
    {/if}
    {#if relative && isDoubtful(deck)}
      <p class="small">
        You already have a deck of this name, with {counted(relative.cardCount, 'card')}. This file
        has few or none of them.
      </p>
    {/if}
    {#if relative && (relative.isAlike || !relative.deleted) && (decks.length === 1 || !deck.isUntouched)}
      <select
        aria-label="Where {deck.title} goes"
        value={action === 'create' ? 'separate' : 'update'}
        onchange={(event) => onupdate(deck.fileId, event.currentTarget.value === 'update')}
      >
        <option value="update">Into “{relative.title}”</option>
        <option value="separate">Into a separate deck</option>
      </select>
    {/if}
  </div>
{/each}
{#if decks.length > shown}
  <button class="button" onclick={() => (shown += MORE)}>
    {counted(decks.length - shown, 'more deck')}
  </button>
{/if}

<style>
  .stack {
    gap: 6px;
  }

  span {
    white-space: nowrap;
  }

  .notice {
    padding: 10px;
    border-radius: 10px;
    background: var(--accent-wash);
  }
</style>
