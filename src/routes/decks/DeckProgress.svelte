<script lang="ts">
  import type { Load } from '$lib/scheduling/load';
  import Bar from '$lib/ui/Bar.svelte';
  import { grouped } from '$lib/ui/words';

  const { load }: { load: Load } = $props();
</script>

<div class="progress muted small">
  {#if load.cards === 0}
    No cards yet
  {:else}
    {#if load.seen > 0}<span><Bar share={load.seen / load.cards} /></span>{/if}
    {grouped(load.seen)} of {grouped(load.cards)} seen
  {/if}
</div>

<style>
  .progress {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 8px;
  }

  span {
    flex: 0 0 30%;
    --bar-height: 6px;
  }
</style>
