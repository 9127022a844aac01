<!-- @component After a break, under daily limits: how long each day will take, and when it will be over. -->
<script lang="ts">
  import { answerPace } from '$lib/scheduling/forecast/answer-pace';
  import { courseAnswerPace, simulateCourse } from '$lib/scheduling/forecast/course-days';
  import { simulateDays } from '$lib/scheduling/forecast/simulate-days';
  import { catchUpPlan } from '$lib/scheduling/forecast/workload';
  import type { Track } from '$lib/scheduling/day-snapshot';
  import { readCourseOutset, readOutset } from '$lib/storage/study/outset';
  import { address } from '$lib/device/addresses';
  import { Live } from '$lib/ui/state/live.svelte';
  import { describeMinutes } from '$lib/ui/forecast-words';

  const { track }: { track: Track } = $props();

  // No state for loading or failure: the day's cards above are right without the plan.
  const plan = new Live(async () => {
    if (track === 'course') {
      const outset = await readCourseOutset(Date.now());
      return catchUpPlan(simulateCourse(outset), courseAnswerPace(outset));
    }
    const { outset, recent } = await readOutset(Date.now());
    return catchUpPlan(simulateDays(outset), answerPace(recent));
  });
</script>

{#if plan.value}
  {@const { minutes, days } = plan.value}
  <section class="panel stack" aria-labelledby="catching-up">
    <h2 id="catching-up">Catching up{track === 'own' ? ' with your own decks' : ''}</h2>
    {#if days === null}
      <p>
        At your limit of reviews a day, catching up would take over a year. You could
        <a href={address('/settings')}>raise the limit</a> or
        <a href={address('/decks')}>switch a deck off</a>.
      </p>
    {:else}
      <p class="plan">
        {describeMinutes(minutes)} a day, caught up {days === 1 ? 'tomorrow' : `in ${days} days`}.
      </p>
      <p class="muted small">
        What has waited longest comes first, and new cards wait until then. For shorter days,
        <a href={address('/settings')}>lower the limit of reviews</a>.
      </p>
    {/if}
  </section>
{/if}

<style>
  .panel {
    gap: 6px;
  }

  .plan::first-letter {
    text-transform: uppercase;
  }
</style>
