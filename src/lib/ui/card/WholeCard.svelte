<!-- @component A card of any kind with its answer, as its page and the previews show it. -->
<script lang="ts">
  import type { Component } from 'svelte';
  import type { Card, CardKind } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import { setCardInView } from '../typing/card-in-view';
  import WholeChoice from './WholeChoice.svelte';
  import WholeCompiles from './WholeCompiles.svelte';
  import WholeFix from './WholeFix.svelte';
  import WholeSides from './WholeSides.svelte';

  const KINDS: Record<CardKind, Component<never>> = {
    compiles: WholeCompiles,
    fix: WholeFix,
    basic: WholeSides,
    cloze: WholeSides,
    choice: WholeChoice,
  };

  const given: { card: Card; deck: DeckLook } = $props();
  // Each refresh reads a new copy. An equal one must not redraw the card and lose the chosen error.
  const json = $derived(JSON.stringify([given.card, given.deck]));
  const [card, deck] = $derived(JSON.parse(json) as [Card, DeckLook]);
  const Kind = $derived(KINDS[card.kind] as Component<typeof given>);
  setCardInView(() => ({ card, deck }));
</script>

<Kind {card} {deck} />
