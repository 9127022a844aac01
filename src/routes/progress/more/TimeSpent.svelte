<script lang="ts">
  import { MONTH_DAYS, type LastMonth } from '$lib/scheduling/progress/habit';
  import Section from '$lib/ui/Section.svelte';
  import { duration } from '../figures';

  const { month }: { month: LastMonth } = $props();
  const times = $derived([
    { name: 'Today', ms: month.todayMs },
    { name: 'A study day', ms: month.tookMs / Math.max(1, month.studyDays) },
    { name: `Last ${MONTH_DAYS} days`, ms: month.tookMs },
  ]);
</script>

<Section title="Time spent">
  <dl>
    {#each times as { name, ms } (name)}
      <div>
        <dt class="muted small">{name}</dt>
        <dd>{duration(ms)}</dd>
      </div>
    {/each}
  </dl>
</Section>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 8px 12px;
    max-width: 26rem;
    margin: 0;
  }

  dd {
    margin: 0;
    font-size: 1.125rem;
    font-weight: 600;
  }
</style>
