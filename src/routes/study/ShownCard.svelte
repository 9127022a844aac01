<script lang="ts">
  import { onDestroy, untrack, type Component } from 'svelte';
  import type { Answer } from '$lib/cards/answer';
  import type { CardKind } from '$lib/cards/card';
  import { isLeech } from '$lib/scheduling/schedule';
  import { setCardInView } from '$lib/ui/typing/card-in-view';
  import Exits from './Exits.svelte';
  import CardFrame from './CardFrame.svelte';
  import CompilesCard from './kinds/CompilesCard.svelte';
  import FixCard from './kinds/FixCard.svelte';
  import type { KindProps } from './kinds/kind-props';
  import RevealCard from './kinds/RevealCard.svelte';
  import type { Exit, Showing } from './session/session';

  type Shown<Given extends object> = [Component<Given>, options?: object];
  const KINDS: Record<CardKind, () => Shown<never> | Promise<Shown<never>>> = {
    compiles: () => [CompilesCard],
    fix: () => [FixCard],
    basic: () => [RevealCard],
    cloze: () => [RevealCard, { isInPlace: true }],
    // The course has none, so it stays out of the first script.
    choice: async () => [(await import('./kinds/ChoiceCard.svelte')).default],
  };

  interface Props {
    showing: Showing;
    isOffstage?: boolean;
    exits: () => Exit[];
    onanswered?: () => void;
  }
  const { showing, isOffstage, exits, onanswered }: Props = $props();
  // A showing keeps its card: the next one gets a new component.
  const { card, deck, queued, seed } = untrack(() => showing);
  const kind = KINDS[card.kind]() as
    Shown<KindProps<CardKind>> | Promise<Shown<KindProps<CardKind>>>;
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
  <Exits {answer} exits={exits()} {onmiss} {onanswered} />
  {#if deck.lesson && isLeech(queued.schedule)}
    <button class="button quiet small leech" onclick={() => (isLessonOpen = true)}>
      Often missed: reread the lesson
    </button>
  {/if}
{/snippet}

{#await kind then [Kind, options]}
  <CardFrame {card} deckId={deck.id} {isOffstage}>
    <Kind
      {...options}
      {card}
      {deck}
      {seed}
      lastSeen={queued.schedule.lastSeen}
      {onmiss}
      {answered}
    />
  </CardFrame>
{:catch}
  <p class="study-column" role="alert">
    This card did not load. Check the connection, then reload.
  </p>
{/await}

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
