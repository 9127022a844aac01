<script lang="ts">
  const { unsaved }: { unsaved: { isRecovered: boolean; discard: () => void } } = $props();
</script>

{#if unsaved.isRecovered}
  <div class="panel row">
    <p class="small">This is the text that you left unsaved.</p>
    <button type="button" class="button" onclick={unsaved.discard}>Discard</button>
  </div>
{/if}

<style>
  .panel {
    padding-block: 8px;
    background: var(--accent-wash);
  }

  p {
    flex: 1;
  }
</style>
