<!-- @component What is told now and then: updates, the budget, restoring, and the backup reminder. -->
<script lang="ts">
  import { readBackupState } from '$lib/storage/backup/last-backup';
  import { address } from '$lib/device/addresses';
  import { askToPersistNowAndThen } from '$lib/device/backup/persistence';
  import { Live } from '$lib/ui/state/live.svelte';
  import NeedsHttps from '$lib/ui/NeedsHttps.svelte';
  import UpdateOffer from '$lib/ui/UpdateOffer.svelte';
  import BackupReminder from './BackupReminder.svelte';
  import TestReminder from './TestReminder.svelte';
  import BudgetNews from './BudgetNews.svelte';

  const backup = new Live(readBackupState);
  const isEmpty = $derived(backup.value?.isEmpty);

  // Not on a first launch: Firefox shows a prompt, and there is nothing to keep yet.
  $effect(() => {
    if (isEmpty === false) askToPersistNowAndThen(Date.now()).catch(() => {});
  });
</script>

<!-- It needs no storage, so it still shows when that was written by a newer version. -->
<UpdateOffer />
{#if isEmpty === false}<BudgetNews />{/if}
{#if isEmpty}
  <p class="muted small">
    Used Outlives before?
    <a class="button quiet" href={address('/import')}>Restore a backup</a>
  </p>
{:else if backup.value && !backup.error}
  <BackupReminder backup={backup.value} />
  <TestReminder />
{/if}
{#if !isSecureContext}<NeedsHttps />{/if}

<style>
  p {
    text-align: center;
  }

  a {
    padding-inline: 4px;
  }
</style>
