<script lang="ts">
  import type { Snippet } from 'svelte';
  import { shareRight } from '$lib/scheduling/progress/accuracy';
  import type { Score } from '$lib/scheduling/scores';
  import Bar from '$lib/ui/Bar.svelte';
  import { outOf, percent } from '../figures';

  const { label, score, children }: { label: string; score: Score; children?: Snippet } = $props();
</script>

<div class="score" data-score={label}>
  <p class="line">
    <span class="label">{label}</span>
    <span class="muted small">{outOf(score[1], score[0])}</span>
    <strong>{percent(shareRight(score))}</strong>
  </p>
  <Bar share={shareRight(score)} />
  {#if children}<p class="muted small">{@render children()}</p>{/if}
</div>

<style>
  .score {
    display: grid;
    gap: 4px;
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 8px;
  }

  .label {
    flex: 1 1 7rem;
    min-width: 0;
  }

  strong {
    min-width: 2.4em;
    text-align: right;
  }
</style>
