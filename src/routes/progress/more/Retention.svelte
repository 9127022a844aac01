<script lang="ts">
  import { shareRight } from '$lib/scheduling/progress/accuracy';
  import { ENOUGH_REVIEWS, MONTH_DAYS } from '$lib/scheduling/progress/habit';
  import type { Score } from '$lib/scheduling/scores';
  import Bar from '$lib/ui/Bar.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { counted } from '$lib/ui/words';
  import { outOf, percent } from '../figures';
  import Headline from '../Headline.svelte';
  import NotEnough from '../NotEnough.svelte';

  const { score, desired }: { score: Score; desired: number } = $props();
  const [reviews, recalled] = $derived(score);
</script>

<Section title="True retention">
  {#if reviews < ENOUGH_REVIEWS}
    <NotEnough
      needs="{counted(ENOUGH_REVIEWS - reviews, 'more review')} of cards learnt on an earlier day"
    />
  {:else}
    <Headline figure={percent(shareRight(score))}>against a desired {percent(desired)}</Headline>
    <Bar share={shareRight(score)} mark={desired} />
    <p class="muted small">
      You passed {outOf(recalled, reviews)} reviews in the last {MONTH_DAYS} days.
    </p>
  {/if}
</Section>
