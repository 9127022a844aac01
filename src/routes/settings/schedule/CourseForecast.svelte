<!-- @component When the course will have been seen, kept current as the settings are saved. -->
<script lang="ts">
  import { courseReady } from '$lib/device/startup';
  import {
    COURSE_FORECAST_YEARS,
    courseAnswerPace,
    simulateCourse,
  } from '$lib/scheduling/forecast/course-days';
  import { expectedWorkload } from '$lib/scheduling/forecast/workload';
  import { dateOf, type StudyDay } from '$lib/scheduling/study-day';
  import { readCourseOutset } from '$lib/storage/study/outset';
  import { Live } from '$lib/ui/state/live.svelte';
  import { counted, grouped } from '$lib/ui/words';
  import { describeMinutes } from '$lib/ui/forecast-words';
  import Forecast from './Forecast.svelte';

  const forecast = new Live(async () => {
    // Part of the course would be seen too soon.
    await courseReady();
    const outset = await readCourseOutset(Date.now());
    const days = [...simulateCourse(outset)];
    const pace = courseAnswerPace(outset);
    const cards = outset.cards.filter(({ retired }) => !retired);
    return {
      unseen: cards.filter(({ schedule }) => schedule.phase === 'new').length,
      waiting: cards.filter(({ newRank }) => newRank !== undefined).length,
      lastDay: days.find(({ unseen }) => unseen === 0)?.day,
      isBudgeted: outset.settings.minutesPerDay !== null,
      minutes: expectedWorkload(days, pace).monthMinutes,
    };
  });

  function monthOf(day: StudyDay): string {
    const format = { month: 'long', year: 'numeric', timeZone: 'UTC' } as const;
    return dateOf(day).toLocaleDateString('en-GB', format);
  }
</script>

<Forecast live={forecast} data-course-forecast>
  {#snippet children({ unseen, waiting, lastDay, isBudgeted, minutes })}
    <p>
      {#if waiting === 0}
        You have seen {unseen === 0
          ? 'the whole course'
          : 'all of the course that is in daily study'}.
      {:else if lastDay === undefined}
        At this pace, seeing the whole course would take over {COURSE_FORECAST_YEARS} years.
      {:else}
        At this pace you will have seen the course in <strong>{monthOf(lastDay)}</strong>.
      {/if}
      {#if !isBudgeted}Expect {describeMinutes(minutes)} a day for the next 30 days.{/if}
    </p>
    {#if waiting > 0}
      <p class="muted small">
        {counted(waiting, 'card')} to go{#if unseen > waiting}, without {grouped(unseen - waiting)} that
          are switched off or set aside{/if}. The estimate follows your speed and your answers.
      </p>
    {/if}
  {/snippet}
</Forecast>
