<script lang="ts">
  import type { CardOf } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import { puzzlesOf } from '../../cards/fix/puzzles';
  import CheckedCard from './CheckedCard.svelte';
  import FoldedScene from './FoldedScene.svelte';
  import FixPrograms from './FixPrograms.svelte';

  const { card, deck }: { card: CardOf<'fix'>; deck: DeckLook } = $props();
  const puzzles = $derived(puzzlesOf(card));
</script>

<CheckedCard {card} {deck} editions={puzzles.map(({ edition }) => edition)}>
  {#each puzzles as puzzle, at (at)}
    {#if at > 0 && puzzle.scene}
      <FoldedScene scene={puzzle.scene}><FixPrograms card={puzzle} {deck} /></FoldedScene>
    {:else}
      <FixPrograms card={puzzle} {deck} />
    {/if}
  {/each}
</CheckedCard>
