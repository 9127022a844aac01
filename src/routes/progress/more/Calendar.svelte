<script lang="ts">
  import { CALENDAR_WEEKS, calendarWeeks, streaks } from '$lib/scheduling/progress/habit';
  import { dateOf, type StudyDay } from '$lib/scheduling/study-day';
  import type { Tally } from '$lib/scheduling/tally';
  import Section from '$lib/ui/Section.svelte';
  import { counted, grouped } from '$lib/ui/words';
  import DayTable from './DayTable.svelte';
  import { monthName, shortDate } from '../figures';
  import Headline from '../Headline.svelte';

  interface Props {
    tallies: Tally[];
    studyDays: StudyDay[];
    today: StudyDay;
  }
  const { tallies, studyDays, today }: Props = $props();
  const { current, longest } = $derived(streaks(studyDays, today));
  const weeks = $derived(calendarWeeks(tallies, today));
  const studied = $derived(weeks.flat().filter(({ answers }) => answers > 0));
  const most = $derived(Math.max(...studied.map(({ answers }) => answers)));

  // In the picture's own units, which are about a pixel on a phone.
  const [CELL, LEFT, TOP] = [16, 16, 16];
  const SHADES = 3;
  const shade = (answers: number): number => 0.25 + Math.ceil((SHADES * answers) / most) * 0.25;
</script>

<Section title="Study days">
  <Headline figure={String(current)}>{current === 1 ? 'day' : 'days'} in a row</Headline>
  <svg
    viewBox="0 0 {LEFT + CALENDAR_WEEKS * CELL} {TOP + 7 * CELL}"
    role="img"
    aria-label="You studied on {counted(studied.length, 'day')} in the last {CALENDAR_WEEKS} weeks."
  >
    {#each ['M', 'W', 'F', 'S'] as initial, at (initial)}
      <text x="0" y={TOP + 2 * at * CELL + 11}>{initial}</text>
    {/each}
    {#each weeks as days, week (days[0].day)}
      {@const x = LEFT + week * CELL}
      {#if dateOf(days[0].day).getUTCDate() <= 7 && week < CALENDAR_WEEKS - 1}
        <text {x} y="10">{monthName(days[0].day)}</text>
      {/if}
      {#each days as { day, answers }, weekday (day)}
        <rect
          {x}
          y={TOP + weekday * CELL}
          width={CELL - 3}
          height={CELL - 3}
          rx="3"
          class={{ studied: answers > 0, today: day === today }}
          fill-opacity={answers > 0 ? shade(answers) : 1}
        >
          <title>{shortDate(day)}: {counted(answers, 'answer')}</title>
        </rect>
      {/each}
    {/each}
  </svg>
  <p class="muted small">
    {counted(studyDays.length, 'day')} in all, and at most {grouped(longest)} in a row. A stronger colour
    means more answers.
  </p>
  {#if studied.length > 0}
    <DayTable
      heading="Answers"
      rows={studied.map(({ day, answers }): [StudyDay, number] => [day, answers]).reverse()}
    />
  {/if}
</Section>

<style>
  svg {
    width: 100%;
    max-width: 26rem;
  }

  text {
    fill: var(--muted);
    font-size: 11px;
  }

  rect {
    fill: var(--sunken);
  }

  .studied {
    fill: var(--accent);
  }

  .today {
    stroke: var(--ink);
    stroke-width: 1.5;
  }
</style>
