<script lang="ts">
  import Icon from '$lib/ui/Icon.svelte';
  import { offline } from '$lib/device/offline.svelte';

  const WORDS: Record<typeof offline.status, string> = {
    checking: '',
    saving: 'Saving for offline use…',
    ready: 'Ready offline',
    failed: 'Saving for offline use did not finish. It is tried again when you come back.',
    // TodayNotes explains this one.
    insecure: '',
    unavailable: 'This browser cannot keep Outlives for offline use.',
  };
</script>

<p class="muted small" role="status">
  {#if offline.status === 'ready'}<Icon name="tick" size={16} />{/if}
  {WORDS[offline.status]}
</p>

<style>
  p {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 1.5em;
  }
</style>
