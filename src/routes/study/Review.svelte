<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import DayEnd from '$lib/ui/DayEnd.svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import Loading from '$lib/ui/Loading.svelte';
  import { onPossibleChange } from '$lib/device/refresh';
  import { describeCounts } from '$lib/ui/words';
  import Ending from './Ending.svelte';
  import { afterPaint } from '$lib/ui/focus';
  import Lesson from './Lesson.svelte';
  import ReviewActions from './ReviewActions.svelte';
  import { ReviewSession } from './session/review-session.svelte';
  import { isLessonDue } from './session/session';
  import ShownCard from './ShownCard.svelte';
  import StudyFrame from './StudyFrame.svelte';

  const { deckId }: { deckId: string | null } = $props();
  const session = new ReviewSession(untrack(() => deckId));
  const { today, showing, failure } = $derived(session);
  /** The showing whose answer is being read, which leaves time to build the next. */
  let answeredId = $state('');
  const cards = $derived(
    [session.left?.showing, showing, answeredId === showing?.id && session.upcoming].filter(
      (one) => !!one,
    ),
  );
  // The counts follow the card by a frame.
  const counted = $derived(session.left?.today ?? today);
  let isMenuOpen = $state(false);

  // Not in onMount: reading can start before the first paint.
  void session.refresh();
  onMount(() =>
    onPossibleChange((cause) => {
      // The session knows its own writes. At the day's end "More" is not one of them.
      if (cause !== 'here' || !session.showing) void session.refresh();
    }),
  );

  const READ_AHEAD_DELAY_MS = 100;
  $effect(() => {
    if (!showing || !today) return;
    const timer = setTimeout(session.readAhead, READ_AHEAD_DELAY_MS);
    return () => clearTimeout(timer);
  });
  $effect(() => {
    if (session.left) afterPaint(() => (session.left = null));
  });
</script>

<StudyFrame
  title="Study"
  {deckId}
  notice={session.notice}
  summary={counted && showing ? describeCounts(counted.plan.counts) : ''}
  done={counted?.day.tally.answers ?? 0}
  left={counted?.plan.total ?? 0}
>
  {#snippet actions()}
    <ReviewActions
      day={today?.day}
      queued={showing?.queued}
      onundo={session.undo}
      onmenu={() => (isMenuOpen = true)}
    />
  {/snippet}
  {#snippet alert()}
    {#if failure}<Failure {...failure} retry={showing ? undefined : session.refresh} />{/if}
  {/snippet}

  {#if !today}
    {#if !failure}<div class="study-column"><Loading /></div>{/if}
  {:else if !showing && deckId !== null && !today.plan.resumes}
    {#await import('./IdleDeck.svelte') then { default: IdleDeck }}<IdleDeck {deckId} />{/await}
  {:else if !showing}
    <Ending><DayEnd day={today.day} plan={today.plan} /></Ending>
  {:else if isLessonDue(showing, today.day)}
    <Lesson deck={showing.deck} onstart={() => session.finishLesson(showing)} />
  {:else}
    {#each cards as one (one.id)}
      {@const itsDay = one === session.left?.showing ? session.left.today : today}
      <ShownCard
        showing={one}
        isOffstage={one.id !== showing.id}
        exits={() => session.exits(one, itsDay)}
        onanswered={() => setTimeout(() => (answeredId = one.id), READ_AHEAD_DELAY_MS)}
      />
    {/each}
  {/if}
</StudyFrame>

{#if isMenuOpen && showing}
  {#await import('./CardMenu.svelte') then { default: CardMenu }}
    <CardMenu {session} {showing} onclose={() => (isMenuOpen = false)} />
  {/await}
{/if}
