<script lang="ts">
  import { onDestroy, untrack, type Component } from 'svelte';
  import type { Answer } from '$lib/cards/answer';
  import type { CardKind } from '$lib/cards/card';
  import { isLeech } from '$lib/scheduling/schedule';
  import { setCardInView } from '$lib/ui/typing/card-in-view';
  import BelowTheFold from './BelowTheFold.svelte';
  import Exits from './Exits.svelte';
  import { takeFocus } from './focus';
  import ChoiceCard from './kinds/ChoiceCard.svelte';
  import CompilesCard from './kinds/CompilesCard.svelte';
  import FixCard from './kinds/FixCard.svelte';
  import type { KindProps } from './kinds/kind-props';
  import RevealCard from './kinds/RevealCard.svelte';
  import type { Exit, Showing } from './session/session';

  const KINDS: Record<CardKind, [Component<never>, options?: object]> = {
    compiles: [CompilesCard],
    fix: [FixCard],
    basic: [RevealCard],
    cloze: [RevealCard, { isInPlace: true }],
    choice: [ChoiceCard],
  };

  const { showing, exits }: { showing: Showing; exits: () => Exit[] } = $props();
  // A showing keeps its card: the next one gets a new component.
  const { card, deck, queued } = untrack(() => showing);
  const [Kind, options] = KINDS[card.kind] as [Component<KindProps<CardKind>>, object?];
  setCardInView(() => showing);
  let isLessonOpen = $state(false);

  // A miss counts even if the learner reloads or leaves before grading it.
  let settleMiss: (() => void) | undefined;
  function onmiss(answer: Answer): void {
    settleMiss ??= exits()
      .find(({ grade }) => grade === 'again')!
      .hold?.(answer);
  }
  onDestroy(() => settleMiss?.());
</script>

{#snippet answered(answer: Answer)}
  <Exits {answer} exits={exits()} {onmiss} />
  {#if deck.lesson && isLeech(queued.schedule)}
    <button class="button quiet small leech" onclick={() => (isLessonOpen = true)}>
      Often missed: reread the lesson
    </button>
  {/if}
{/snippet}

<article
  class="study-body"
  tabindex="-1"
  aria-label="Card"
  data-card-id={card.id}
  data-card-kind={card.kind}
  data-deck-id={deck.id}
  {@attach takeFocus}
>
  <Kind {...options} {card} {deck} lastSeen={queued.schedule.lastSeen} {onmiss} {answered} />
  <BelowTheFold />
</article>

{#if isLessonOpen}
  {#await import('./LessonSheet.svelte') then { default: LessonSheet }}
    <LessonSheet {deck} onclose={() => (isLessonOpen = false)} />
  {/await}
{/if}

<style>
  .leech {
    order: -1;
    width: 100%;
  }
</style>
