<script lang="ts">
  import { grouped } from '$lib/ui/words';
  import type { Totals } from './totals';

  const { totals }: { totals: Totals } = $props();
  const counts = $derived({
    new: totals.added,
    changed: totals.changed + totals.edited,
    unchanged: totals.unchanged,
    missing: totals.missing,
    skipped: totals.skipped,
  });
</script>

<ul aria-label="Cards">
  {#each Object.entries(counts) as [label, count] (label)}
    <li class:muted={count === 0}><b>{grouped(count)}</b> {label}</li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 6px 4px;
    margin: 0;
    padding: 0;
    font-size: clamp(0.625rem, 3.3vw, 0.875rem);
    list-style: none;
    text-align: center;
  }

  b {
    display: block;
    font-size: 1.125rem;
  }

  .muted b {
    font-weight: 400;
  }
</style>
