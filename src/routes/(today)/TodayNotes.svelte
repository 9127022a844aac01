<!-- @component What is told now and then: updates, the budget, restoring, backups and sync. -->
<script lang="ts">
  import { readBackupState } from '$lib/storage/backup/last-backup';
  import { address } from '$lib/device/addresses';
  import { askToPersistNowAndThen } from '$lib/device/backup/persistence';
  import { isSyncWorking } from '$lib/device/sync/sync-words';
  import { readSyncStatus } from '$lib/storage/sync/sync-state';
  import { Live } from '$lib/ui/state/live.svelte';
  import NeedsHttps from '$lib/ui/NeedsHttps.svelte';
  import UpdateOffer from '$lib/ui/UpdateOffer.svelte';
  import BackupReminder from './BackupReminder.svelte';
  import SyncNote from './SyncNote.svelte';
  import TestReminder from './TestReminder.svelte';
  import BudgetNews from './BudgetNews.svelte';

  const backup = new Live(readBackupState);
  const sync = new Live(async () => ({ status: await readSyncStatus() }));
  const isEmpty = $derived(backup.value?.isEmpty);

  // Not on a first launch: Firefox shows a prompt, and there is nothing to keep yet.
  $effect(() => {
    if (isEmpty === false) askToPersistNowAndThen(Date.now()).catch(() => {});
  });
</script>

<!-- It needs no storage, so it still shows when that was written by a newer version. -->
<UpdateOffer />
{#if isEmpty === false}<BudgetNews />{/if}
{#if isEmpty && !sync.value?.status}
  <p class="muted small">
    Used Outlives before?
    <a class="button quiet" href={address('/import')}>Restore a backup</a>
  </p>
{:else if isEmpty === false && backup.value && !backup.error}
  {#if sync.value && !isSyncWorking(sync.value.status, Date.now())}<BackupReminder
      backup={backup.value}
    />{/if}
  <TestReminder />
{/if}
{#if sync.value?.status}<SyncNote status={sync.value.status} />{/if}
{#if !isSecureContext}<NeedsHttps />{/if}

<style>
  p {
    text-align: center;
  }

  a {
    padding-inline: 4px;
  }
</style>
