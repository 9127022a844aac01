<script lang="ts">
  import type { BackupState } from '$lib/storage/backup/last-backup';
  import { saveDevice } from '$lib/storage/database/device';
  import BackUp from '$lib/ui/backup/BackUp.svelte';
  import { shouldRemind } from '$lib/device/backup/reminder';
  import { counted } from '$lib/ui/words';

  const { backup }: { backup: BackupState } = $props();
  const isDue = $derived(shouldRemind(backup, Date.now()));
  // Once the file is made the reminder is no longer due, but its Share button is still wanted.
  let choice = $state<'back up' | 'not now'>();

  function putOff(): void {
    choice = 'not now';
    saveDevice('backupPutOffAtMs', Date.now()).catch(() => {});
  }
</script>

{#if choice === 'back up' || (isDue && !choice)}
  <section class="panel stack" aria-label="Backup reminder">
    <p>
      {#if isDue}
        <b>Time for a backup?</b>
        At least {counted(backup.reviewsSince, 'review')} are kept only in this browser.
      {:else}
        <b>Backed up.</b>
      {/if}
    </p>
    <BackUp onstart={() => (choice = 'back up')}>
      {#if isDue}<button class="button quiet" onclick={putOff}>Not now</button>{/if}
    </BackUp>
  </section>
{/if}
