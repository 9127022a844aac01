<!-- @component What stands around the programs of a card: its title, and who vouches for it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { CardOf, Edition } from '../../cards/card';
  import { isBuiltIn, type DeckLook } from '../../cards/deck';
  import Prose from '../Prose.svelte';

  interface Props {
    card: CardOf<'compiles' | 'fix'>;
    deck: DeckLook;
    editions: Edition[];
    children: Snippet;
  }
  const { card, deck, editions, children }: Props = $props();
</script>

<div class="title" role="heading" aria-level="2"><Prose prose={card.title} {deck} /></div>
{@render children()}
<p class="muted small">
  {#if new Set(editions).size === 1}Edition {editions[0]}.{/if}
  {card.checkedBy === null
    ? "Not compiler-checked: the verdicts are its author's."
    : isBuiltIn(deck.id)
      ? `Checked by rustc ${card.checkedBy}.`
      : `By its author's word, checked with rustc ${card.checkedBy}.`}
</p>

<style>
  .title {
    font-size: 1.25rem;
    font-weight: 600;
    line-height: 1.3;
  }
</style>
