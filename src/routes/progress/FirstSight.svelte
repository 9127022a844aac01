<script lang="ts">
  import { ENOUGH_ANSWERS, shareRight } from '$lib/scheduling/progress/accuracy';
  import type { Score } from '$lib/scheduling/scores';
  import type { Trend } from '$lib/scheduling/progress/trend';
  import Bar from '$lib/ui/Bar.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { counted } from '$lib/ui/words';
  import { outOf, percent } from './figures';
  import Headline from './Headline.svelte';
  import NotEnough from './NotEnough.svelte';
  import TrendChart from './TrendChart.svelte';

  const { score, trend }: { score: Score; trend: Trend | null } = $props();
  const [asked, right] = $derived(score);
</script>

<Section title="Programs never seen before">
  {#if asked < ENOUGH_ANSWERS}
    <NotEnough needs={counted(ENOUGH_ANSWERS - asked, 'more new program')} />
  {:else}
    <Headline figure={percent(shareRight(score))}>right, {outOf(right, asked)}</Headline>
    {#if trend}
      {@const [earlier, later] = [trend.earlier, trend.later].map(shareRight).map(percent)}
      <TrendChart stretches={trend.stretches} />
      <p class="small">
        {#if trend.direction === 'level'}
          <strong>No clear change:</strong> {earlier} at first, {later} lately.
        {:else}
          <strong>{trend.direction === 'up' ? 'Up' : 'Down'}</strong> from {earlier} at first to {later}
          lately.
        {/if}
      </p>
    {:else}
      <Bar share={shareRight(score)} />
      <p class="muted small">
        You cannot have memorised these, so this measures understanding. A few more days will show a
        trend.
      </p>
    {/if}
  {/if}
</Section>
