<script lang="ts">
  import StickyBar from '$lib/ui/StickyBar.svelte';
  import type { Importer } from './importer.svelte';

  const { importer }: { importer: Importer } = $props();
</script>

<StickyBar>
  <button class="button" onclick={importer.cancel}>Cancel</button>
  {#if importer.task}
    <label class="small">
      {importer.task}…
      {#if importer.progress === undefined}
        <progress></progress>
      {:else}
        <progress value={importer.progress}></progress>
      {/if}
    </label>
  {:else}
    <button class="button primary" onclick={importer.store}>Import</button>
  {/if}
</StickyBar>

<style>
  label,
  .primary {
    flex: 1;
  }
</style>
