<script lang="ts">
  import type { Opening } from '$lib/storage/study/opening';
  import { describeCounts } from '$lib/ui/words';
  import ReviewActions from '../ReviewActions.svelte';
  import ShownCard from '../ShownCard.svelte';
  import StudyFrame from '../StudyFrame.svelte';

  const { today, card, seed }: Opening = $props();
</script>

<StudyFrame
  title="Study"
  deckId={null}
  summary={describeCounts(today.plan.counts)}
  done={today.day.tally.answers}
  left={today.plan.total}
>
  {#snippet actions()}<ReviewActions day={today.day} queued={card.queued} />{/snippet}
  <ShownCard showing={{ ...card, seed, id: '', sinceMs: 0 }} exits={() => []} />
</StudyFrame>
