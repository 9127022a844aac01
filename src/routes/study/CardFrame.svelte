<!-- @component The card on screen. Its children are a `study-column` and a dock. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Card } from '$lib/cards/card';
  import BelowTheFold from './BelowTheFold.svelte';
  import { shield, takeFocus } from './focus';

  interface Props {
    card: Card;
    deckId: string;
    /** Built ahead of its turn, and kept out of the page until then. */
    isWaiting?: boolean;
    children: Snippet;
  }
  const { card, deckId, isWaiting = false, children }: Props = $props();

  let place: HTMLElement;
  function enter(article: HTMLElement): void {
    if (isWaiting) return article.remove();
    // Focus forces a layout, which must wait until all of the card is drawn.
    queueMicrotask(() => takeFocus(article));
    if (article.isConnected) return;
    // eslint-disable-next-line svelte/no-dom-manipulating -- Svelte removes `place` whole, and adds nothing to it
    place.append(article);
    shield(article.querySelector('.dock .controls')!);
  }
</script>

<div bind:this={place} style:display="contents">
  <article
    class="study-body"
    tabindex="-1"
    aria-label="Card"
    data-card-id={card.id}
    data-card-kind={card.kind}
    data-deck-id={deckId}
    {@attach enter}
  >
    {@render children()}
    <BelowTheFold />
  </article>
</div>
