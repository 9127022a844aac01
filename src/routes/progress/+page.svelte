<script lang="ts">
  import { ACCURACY_STUDY_DAYS, accuracyOf } from '$lib/scheduling/progress/accuracy';
  import { lastMonth } from '$lib/scheduling/progress/habit';
  import { readProgress } from '$lib/storage/study/progress';
  import { address } from '$lib/device/addresses';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import Section from '$lib/ui/Section.svelte';
  import ByCode from './ByCode.svelte';
  import ByKind from './ByKind.svelte';
  import Calendar from './Calendar.svelte';
  import CourseMap from './CourseMap.svelte';
  import DueAhead from './DueAhead.svelte';
  import FirstSight from './FirstSight.svelte';
  import Lean from './Lean.svelte';
  import Retention from './Retention.svelte';
  import TimeSpent from './TimeSpent.svelte';
  import WeakRules from './WeakRules.svelte';

  const stored = new Live(() => readProgress(Date.now()));
</script>

<Screen title="Progress">
  <Loaded live={stored}>
    {#snippet children(progress)}
      {@const { today, tallies, studyDays, wholeLoad, settings } = progress}
      {#if studyDays.length === 0 && wholeLoad.seen === 0}
        <Section title="Not enough reviews yet">
          <p>
            As you study, this page shows how much you would recall, which errors catch you out, and
            how you do on programs that you have never seen.
          </p>
          <a class="button primary" href={address('/study')}>Study</a>
        </Section>
        <CourseMap {progress} />
      {:else}
        {@const accuracy = accuracyOf(tallies.slice(-ACCURACY_STUDY_DAYS))}
        {@const month = lastMonth(tallies, today)}
        <CourseMap {progress} />
        <FirstSight score={accuracy.firstSight} />
        <WeakRules rules={progress.weakRules} />
        <Lean {accuracy} />
        <ByCode rows={accuracy.byCode} />
        <ByKind rows={accuracy.byKind} />
        <Calendar {tallies} {studyDays} {today} />
        <Retention score={month.retention} desired={settings.retention} />
        <TimeSpent {month} />
        <DueAhead load={wholeLoad} {today} />
        <p class="muted small">
          Accuracy covers the last {ACCURACY_STUDY_DAYS} days on which you studied. Practice does not
          count.
        </p>
      {/if}
    {/snippet}
  </Loaded>
</Screen>
