<script lang="ts">
  import type { Load } from '$lib/scheduling/load';

  const { load }: { load: Load } = $props();
</script>

<div class="progress muted small">
  {#if load.cards === 0}
    No cards yet
  {:else}
    <span class="track"><span style:width="{(100 * load.seen) / load.cards}%"></span></span>
    {load.seen.toLocaleString('en')} of {load.cards.toLocaleString('en')} seen
  {/if}
</div>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  .track {
    display: flex;
    flex: 0 0 30%;
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }

  .track span {
    background: var(--accent);
  }
</style>
