<!-- @component What the schedule's settings would cost, kept current as they are saved. -->
<script lang="ts">
  import { expectedWorkload, paceOf } from '$lib/scheduling/forecast/workload';
  import { readOutset } from '$lib/storage/study/outset';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import { describeMinutes, counted } from '$lib/ui/words';

  // A few days over the limit are ordinary.
  const DAYS_BEHIND_WORTH_TELLING = 14;
  const forecast = new Live(async () => {
    const { outset, recent } = await readOutset(Date.now());
    const pace = paceOf(recent);
    return { ...expectedWorkload(outset, pace), pace };
  });
</script>

<div class="workload" aria-live="polite" data-workload>
  <Loaded live={forecast}>
    {#snippet children({ monthMinutes, yearMinutes, daysBehind, pace })}
      <p>
        Expect <strong>{describeMinutes(monthMinutes)} a day</strong> for the next 30 days, and
        {describeMinutes(yearMinutes)} a day over a year.
      </p>
      <p class="muted small">
        Simulated with your cards, at {pace.isMeasured ? 'your' : 'an assumed'}
        {counted(Math.max(1, Math.round(pace.answerMs / 1000)), 'second')} an answer.
        {#if daysBehind >= DAYS_BEHIND_WORTH_TELLING}
          On about {daysBehind} days of the year, more reviews would be due than your limit allows.
        {/if}
      </p>
    {/snippet}
  </Loaded>
</div>

<style>
  .workload {
    display: grid;
    gap: 4px;
    padding: 12px;
    border-radius: 10px;
    background: var(--accent-wash);
  }
</style>
