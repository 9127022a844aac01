<script lang="ts">
  import { readBackupState } from '$lib/storage/backup/last-backup';
  import { address } from '$lib/device/addresses';
  import { describeLastBackup } from '$lib/ui/backup/backup-words';
  import BackUp from '$lib/ui/backup/BackUp.svelte';
  import { askToPersist, readPersistence, type Persistence } from '$lib/device/backup/persistence';
  import { Live } from '$lib/ui/state/live.svelte';
  import Section from '$lib/ui/Section.svelte';
  import SyncLink from './SyncLink.svelte';

  const PERSISTENCE: Record<Persistence, string> = {
    persistent: 'Storage is persistent: the browser will not clear it to make room.',
    clearable: 'Storage is not persistent: the browser may clear it to make room.',
    unsupported: 'Storage is not persistent, and cannot be made so here: the browser may clear it.',
  };

  const backup = new Live(readBackupState);
  const persistence = new Live(readPersistence);
  let wasRefused = $state(false);

  async function ask(): Promise<void> {
    wasRefused = !(await askToPersist());
    await persistence.reload();
  }
</script>

<Section title="Backups">
  <p class="muted small">
    Without sync, your progress is kept in this browser alone. A backup is one file with your
    reviews, settings and own decks. Importing it merges and never replaces.
  </p>
  <p class="last">{backup.value ? describeLastBackup(backup.value.lastAtMs, Date.now()) : ''}</p>
  <BackUp><a class="button" href={address('/import')}>Restore</a></BackUp>
  {#if persistence.value}
    <p class="muted small" aria-live="polite">
      {PERSISTENCE[persistence.value]}
      {#if wasRefused && persistence.value === 'clearable'}
        It said no this time. It is likelier to agree once Outlives is installed.
      {/if}
    </p>
    {#if persistence.value === 'clearable'}
      <button class="button" onclick={ask}>Ask the browser to keep it</button>
    {/if}
  {/if}
</Section>
<SyncLink />

<style>
  .last {
    min-height: 1.5em;
    font-weight: 600;
  }
</style>
