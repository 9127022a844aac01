<script lang="ts">
  import type { Card } from '$lib/cards/card';
  import type { DeckRow } from '$lib/importing/rows';
  import WholeCard from '$lib/ui/card/WholeCard.svelte';

  const { cards, deck }: { cards: Card[]; deck: DeckRow } = $props();
  const SHOWN = 5;
</script>

<section class="stack" aria-labelledby="preview">
  <h2 id="preview">Preview{cards.length > 1 ? ` of ${cards.length} cards` : ''}</h2>
  {#each cards.slice(0, SHOWN) as card, at (at)}
    {#if at > 0}<hr />{/if}
    <WholeCard {card} {deck} />
  {:else}
    <p class="muted">The card shows here once it is complete.</p>
  {/each}
</section>

<style>
  hr {
    width: 100%;
    border: 0;
    border-top: 1px dashed var(--control-line);
  }
</style>
