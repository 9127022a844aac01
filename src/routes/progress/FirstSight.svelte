<script lang="ts">
  import { ENOUGH_ANSWERS, shareRight } from '$lib/scheduling/progress/accuracy';
  import type { Score } from '$lib/scheduling/scores';
  import Bar from '$lib/ui/Bar.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { counted } from '$lib/ui/words';
  import { outOf, percent } from './figures';
  import Headline from './Headline.svelte';
  import NotEnough from './NotEnough.svelte';

  const { score }: { score: Score } = $props();
  const [asked, right] = $derived(score);
</script>

<Section title="Programs never seen before">
  {#if asked < ENOUGH_ANSWERS}
    <NotEnough needs={counted(ENOUGH_ANSWERS - asked, 'more new program')} />
  {:else}
    <Headline figure={percent(shareRight(score))}>right, {outOf(right, asked)}</Headline>
    <Bar share={shareRight(score)} />
    <p class="muted small">You cannot have memorised these, so this measures understanding.</p>
  {/if}
</Section>
