<script lang="ts">
  import StickyBar from '$lib/ui/StickyBar.svelte';
  import type { Importer } from './importer.svelte';
  import { bringsAnything } from './totals';

  const { importer }: { importer: Importer } = $props();
  const isEmpty = $derived(!bringsAnything(importer.preview ?? []));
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
    <button class="button primary" disabled={isEmpty} onclick={importer.store}>Import</button>
    {#if isEmpty}<p class="muted small">There is no card to import.</p>{/if}
  {/if}
</StickyBar>

<style>
  p {
    width: 100%;
  }

  label,
  .primary {
    flex: 1;
  }
</style>
