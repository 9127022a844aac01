<script lang="ts">
  import { ENOUGH_ANSWERS, type Accuracy } from '$lib/scheduling/progress/accuracy';
  import Section from '$lib/ui/Section.svelte';
  import NotEnough from '../NotEnough.svelte';
  import ScoreRow from './ScoreRow.svelte';

  const LEANS = {
    'accepts-bad': 'You tend to accept programs that rustc rejects.',
    'rejects-good': 'You tend to reject programs that rustc accepts.',
    neither: 'You show no clear lean either way.',
  };
  const { accuracy }: { accuracy: Accuracy } = $props();
</script>

<Section title="Too trusting or too strict?">
  {#if accuracy.lean}
    <p>{LEANS[accuracy.lean]}</p>
    <ScoreRow label="Good ones accepted" score={accuracy.goodPrograms} />
    <ScoreRow label="Bad ones rejected" score={accuracy.badPrograms} />
  {:else}
    <NotEnough
      needs="verdicts on {ENOUGH_ANSWERS} programs that compile and {ENOUGH_ANSWERS} that do not"
    />
  {/if}
</Section>
