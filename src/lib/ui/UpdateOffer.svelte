<!-- @component Offers a version that is waiting. Show it only where no card is on screen. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { offline } from '../device/offline.svelte';
  import { activateUpdate } from '../device/updates';

  let isUpdating = $state(false);
  let isShown = true;
  onDestroy(() => (isShown = false));

  async function update(): Promise<void> {
    isUpdating = true;
    await activateUpdate();
    // The learner may have gone on to a card in the meantime.
    if (isShown) location.reload();
  }
</script>

{#if offline.update === 'ready'}
  <div class="panel">
    <p role="status">
      <b>A new version is ready.</b>
      <span class="muted small">Your progress is kept.</span>
    </p>
    <button class="button" disabled={isUpdating} onclick={update}>Update</button>
  </div>
{/if}

<style>
  .panel {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    padding-block: 12px;
    border-color: transparent;
    background: var(--accent-wash);
  }

  span {
    display: block;
  }

  button {
    flex: none;
  }
</style>
