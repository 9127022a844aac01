<!-- @component Accuracy in one stretch of days after another, each on a scale from 0 to 100%. -->
<script lang="ts">
  import { shareRight } from '$lib/scheduling/progress/accuracy';
  import type { Stretch } from '$lib/scheduling/progress/trend';
  import { percent, shortDate } from './figures';

  const { stretches }: { stretches: Stretch[] } = $props();
  const told = $derived(
    stretches.map(({ from, score }) => `${percent(shareRight(score))} from ${shortDate(from)}`),
  );
</script>

<div role="img" aria-label="Trend: {told.join(', ')}.">
  <div class="columns">
    {#each stretches as { from, score }, at (from)}
      <div title={told[at]}>
        {percent(shareRight(score))}
        <span style:--share={shareRight(score)}></span>
      </div>
    {/each}
  </div>
  <div class="axis muted small">
    <span>{shortDate(stretches[0].from)}</span>
    <span>{shortDate(stretches.at(-1)!.to)}</span>
  </div>
</div>

<style>
  .columns {
    display: flex;
    align-items: end;
    gap: 4px;
    border-bottom: 1px solid var(--control-line);
    color: var(--muted);
    font-size: min(0.75rem, 3.4vw);
    text-align: center;
  }

  .columns div {
    flex: 1;
    min-width: 0;
    white-space: nowrap;
  }

  .columns span {
    display: block;
    height: calc(var(--share) * 72px);
    border-radius: 3px 3px 0 0;
    background: var(--accent);
    opacity: 0.45;
    forced-color-adjust: none;
  }

  .columns div:last-child {
    color: var(--ink);
    font-weight: 600;
  }

  .columns div:last-child span {
    opacity: 1;
  }

  .axis {
    display: flex;
    justify-content: space-between;
  }
</style>
