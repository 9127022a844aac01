<script lang="ts">
  import { ACCURACY_STUDY_DAYS, accuracyOf } from '$lib/scheduling/progress/accuracy';
  import { trendOf } from '$lib/scheduling/progress/trend';
  import { readProgress } from '$lib/storage/study/progress';
  import { address } from '$lib/device/addresses';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import Section from '$lib/ui/Section.svelte';
  import CourseMap from './CourseMap.svelte';
  import FirstSight from './FirstSight.svelte';
  import MoreFigures from './more/MoreFigures.svelte';
  import SelfTests from './SelfTests.svelte';
  import WeakRules from './WeakRules.svelte';

  const stored = new Live(() => readProgress(Date.now()));
</script>

<Screen title="Progress">
  <Loaded live={stored}>
    {#snippet children(progress)}
      {#if progress.studyDays.length === 0 && progress.wholeLoad.seen === 0}
        <Section title="Not enough reviews yet">
          <p>
            As you study, this page shows how you do on programs that you have never seen, which
            rules you have mastered, and which catch you out.
          </p>
          <a class="button primary" href={address('/study')}>Study</a>
        </Section>
        <CourseMap {progress} />
      {:else}
        {@const recent = progress.tallies.slice(-ACCURACY_STUDY_DAYS)}
        {@const accuracy = accuracyOf(recent)}
        <FirstSight score={accuracy.firstSight} trend={trendOf(recent)} />
        <CourseMap {progress} />
        <WeakRules rules={progress.weakRules} />
        <SelfTests />
        <MoreFigures {progress} {accuracy} />
        <p class="muted small">
          Accuracy covers the last {ACCURACY_STUDY_DAYS} days on which you studied. Practice does not
          count.
        </p>
      {/if}
    {/snippet}
  </Loaded>
</Screen>
