<!-- @component A card's frame. Its children are a `study-column` and a dock. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Card } from '$lib/cards/card';
  import BelowTheFold from './BelowTheFold.svelte';
  import { afterPaint, shield, takeFocus } from '$lib/ui/focus';

  interface Props {
    card: Card;
    deckId: string;
    /** Just before or after its turn, so that the change of cards has little to lay out or tear down. */
    isOffstage?: boolean;
    children: Snippet;
  }
  const { card, deckId, isOffstage = false, children }: Props = $props();

  let hasEntered = false;
  let waitingShield: Animation | undefined;
  // Focus and measuring force a layout, which must wait until all of the card is drawn.
  function enter(article: HTMLElement): void {
    if (!isOffstage && waitingShield) {
      waitingShield.play();
      scrollTo(0, 0);
      afterPaint(() => article.focus({ preventScroll: true }));
    } else if (!isOffstage) {
      queueMicrotask(() => article.isConnected && takeFocus(article));
    } else if (!hasEntered) {
      waitingShield = shield(article.querySelector('.dock .controls')!);
      waitingShield.pause();
      queueMicrotask(() => article.getBoundingClientRect());
    }
    hasEntered = true;
  }
</script>

<div class="place stage" aria-hidden={isOffstage || undefined}>
  <article
    class="study-body"
    tabindex="-1"
    aria-label="Card"
    data-card-id={isOffstage ? null : card.id}
    data-card-kind={isOffstage ? null : card.kind}
    data-deck-id={isOffstage ? null : deckId}
    {@attach enter}
  >
    {@render children()}
    <BelowTheFold />
  </article>
</div>

<style>
  .place {
    display: flex;
    flex: 1;
    flex-direction: column;
  }

  [aria-hidden] {
    flex: none;
  }
</style>
