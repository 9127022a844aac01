<!-- @component The card on screen. Its children are a `study-column` and a dock. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Card } from '$lib/cards/card';
  import BelowTheFold from './BelowTheFold.svelte';
  import { takeFocus } from './focus';

  const { card, deckId, children }: { card: Card; deckId: string; children: Snippet } = $props();
</script>

<article
  class="study-body"
  tabindex="-1"
  aria-label="Card"
  data-card-id={card.id}
  data-card-kind={card.kind}
  data-deck-id={deckId}
  {@attach takeFocus}
>
  {@render children()}
  <BelowTheFold />
</article>
