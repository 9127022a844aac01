<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { canSync } from '$lib/device/sync/syncing.svelte';
  import { countUnsent, readConnection, readSyncStatus } from '$lib/storage/sync/sync-state';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import { Live } from '$lib/ui/state/live.svelte';
  import Connected from './Connected.svelte';
  import SetUp from './SetUp.svelte';

  const stored = new Live(() => Promise.all([readConnection(), readSyncStatus(), countUnsent()]));
</script>

<Screen title="Sync" back={address('/settings')}>
  {#if canSync}
    <Loaded live={stored}>
      {#snippet children([connection, status, unsent])}
        {#if connection && status}
          <Connected {connection} {status} {unsent} reload={stored.reload} />
        {:else}
          <SetUp />
        {/if}
      {/snippet}
    </Loaded>
  {:else}
    <p class="panel">
      <b>Sync needs HTTPS.</b> Browsers let a page encrypt only there and on localhost. At this address,
      carry a backup between your devices instead.
    </p>
  {/if}
</Screen>
