<!-- @component Loads `DayDone` when a day is done, so that it is no part of the first script. -->
<script lang="ts">
  import type { DayPlan } from '../scheduling/queue';
  import type { StoredDay } from '../storage/study/day';

  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
</script>

{#await import('./day-end/DayDone.svelte') then { default: DayDone }}
  <DayDone {day} {plan} />
{:catch}
  <h2>Done for today</h2>
{/await}
