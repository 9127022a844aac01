<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { describeLastSync } from '$lib/device/sync/sync-words';
  import { readSyncStatus } from '$lib/storage/sync/sync-state';
  import Section from '$lib/ui/Section.svelte';
  import { Live } from '$lib/ui/state/live.svelte';

  const status = new Live(readSyncStatus);
</script>

<Section title="Sync">
  <p class="muted small">
    {#if status.value}
      {describeLastSync(status.value, Date.now())}. {status.value.failure?.message}
    {:else}
      Keep a phone and a laptop in step, through a Git repository or an S3 bucket of your own.
    {/if}
  </p>
  <div class="row">
    <a class="button" href={address('/sync')}>{status.value ? 'Open Sync' : 'Set up sync'}</a>
  </div>
</Section>
