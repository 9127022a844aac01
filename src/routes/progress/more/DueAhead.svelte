<script lang="ts">
  import type { Load } from '$lib/scheduling/load';
  import { dueAhead, MONTH_DAYS } from '$lib/scheduling/progress/habit';
  import type { StudyDay } from '$lib/scheduling/study-day';
  import Section from '$lib/ui/Section.svelte';
  import { counted, grouped } from '$lib/ui/words';
  import DayTable from './DayTable.svelte';
  import { shortDate } from '../figures';

  const { load, today }: { load: Load; today: StudyDay } = $props();
  const { overdue, days } = $derived(dueAhead(load, today));
  const total = $derived(days.reduce((sum, count) => sum + count));
  const most = $derived(Math.max(...days));
  const busiest = $derived(shortDate(today + days.indexOf(most)));
</script>

<Section title="Due in the next {MONTH_DAYS} days">
  <p>
    {total > 0 ? `${counted(total, 'review')}.` : 'No review falls due.'}
    {#if overdue > 0}{counted(overdue, 'card waits', 'cards wait')} from earlier days.{/if}
  </p>
  {#if total > 0}
    <div
      class="muted small"
      role="img"
      aria-label="The busiest day is {busiest}, with {counted(most, 'review')}."
    >
      <span>{grouped(most)}</span>
      <div class="columns">
        {#each days as count, ahead (ahead)}
          <span
            style:height={count > 0 ? `max(2px, ${(100 * count) / most}%)` : 0}
            title="{shortDate(today + ahead)}: {counted(count, 'review')}"
          ></span>
        {/each}
      </div>
      <div class="axis">
        <span>Today</span>
        <span>{shortDate(today + MONTH_DAYS / 2)}</span>
        <span>{shortDate(today + MONTH_DAYS - 1)}</span>
      </div>
    </div>
    <p class="muted small">Each card counts once. Those you answer meanwhile will come again.</p>
    <DayTable heading="Reviews" rows={days.map((count, ahead) => [today + ahead, count])} />
  {/if}
</Section>

<style>
  .columns {
    display: flex;
    align-items: end;
    gap: 2px;
    height: 96px;
    border-top: 1px dashed var(--line);
    border-bottom: 1px solid var(--control-line);
    forced-color-adjust: none;
  }

  .columns span {
    flex: 1;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
  }

  .axis {
    display: flex;
    justify-content: space-between;
  }
</style>
