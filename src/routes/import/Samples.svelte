<script lang="ts">
  import WholeCard from '$lib/ui/card/WholeCard.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import type { Sample } from './import-job';

  const { samples, isOpen }: { samples: Sample[]; isOpen: boolean } = $props();
  // svelte-ignore state_referenced_locally
  let open = $state(isOpen);
  let turns = $state(0);
  const at = $derived(((turns % samples.length) + samples.length) % samples.length);
</script>

<details bind:open>
  <summary>Sample cards</summary>
  {#if open}
    <div class="stack">
      {#if samples.length > 1}
        <div class="row">
          <button class="button" aria-label="Previous sample" onclick={() => turns--}>
            <Icon name="back" />
          </button>
          <span class="muted small" aria-live="polite">{at + 1} of {samples.length}</span>
          <button class="button" aria-label="Next sample" onclick={() => turns++}>
            <Icon name="forward" />
          </button>
        </div>
      {/if}
      <WholeCard {...samples[at]} />
    </div>
  {/if}
</details>

<style>
  .row {
    justify-content: space-between;
  }
</style>
