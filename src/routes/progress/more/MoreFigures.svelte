<script lang="ts">
  import type { Accuracy } from '$lib/scheduling/progress/accuracy';
  import { lastMonth } from '$lib/scheduling/progress/habit';
  import type { Progress } from '$lib/storage/study/progress';
  import ByCode from './ByCode.svelte';
  import ByKind from './ByKind.svelte';
  import Calendar from './Calendar.svelte';
  import DueAhead from './DueAhead.svelte';
  import Lean from './Lean.svelte';
  import Recall from './Recall.svelte';
  import Retention from './Retention.svelte';
  import TimeSpent from './TimeSpent.svelte';

  const { progress, accuracy }: { progress: Progress; accuracy: Accuracy } = $props();
  const { today, tallies, studyDays, wholeLoad, settings, courseSchedules } = $derived(progress);
  const month = $derived(lastMonth(tallies, today));
  // For a learner who studies only decks of their own, these figures are the page.
  // svelte-ignore state_referenced_locally
  let open = $state(courseSchedules.every(({ schedule }) => schedule.phase === 'new'));
</script>

<details bind:open>
  <summary>More figures</summary>
  {#if open}
    <div class="stack">
      <Lean {accuracy} />
      <ByCode rows={accuracy.byCode} />
      <ByKind rows={accuracy.byKind} />
      <Calendar {tallies} {studyDays} {today} />
      <Recall {progress} />
      <Retention score={month.retention} desired={settings.retention} />
      <TimeSpent {month} />
      <DueAhead load={wholeLoad} {today} />
    </div>
  {/if}
</details>

<style>
  summary {
    font-weight: 600;
  }

  .stack {
    gap: var(--gap);
  }
</style>
