<!-- @component The "Back up" button, and what follows a tap on it. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import Failure from '../Failure.svelte';
  import SaveFile from '../controls/SaveFile.svelte';
  import { BackupJob } from './backup-job.svelte';

  interface Props {
    /** Other actions, beside the button. */
    children?: Snippet;
    onstart?: () => void;
  }
  const { children, onstart }: Props = $props();
  const job = new BackupJob();
  onDestroy(job.stop);

  const isWorking = $derived(job.state !== undefined && 'done' in job.state);
  const files = $derived(job.state && 'files' in job.state ? job.state.files : []);

  function start(): void {
    onstart?.();
    void job.start();
  }
</script>

<div class="row">
  <button class="button" disabled={isWorking} onclick={start}>Back up</button>
  {@render children?.()}
</div>
<p class="small" class:visually-hidden={!isWorking && files.length === 0} role="status">
  {#if isWorking}
    Making the backup…
  {:else if files.length > 0}
    The backup is ready{files.length > 1 ? `, in ${files.length} files` : ''}. Keep it somewhere
    other than this device.
  {/if}
</p>
{#if job.state && 'done' in job.state}
  <progress value={job.state.done} aria-label="Backup"></progress>
{:else if job.state && 'failure' in job.state}
  <Failure title="No backup was made" cause={job.state.failure} />
{/if}
{#each files as file (file)}
  <SaveFile {file} downloadAtOnce={files.length === 1} onsaved={() => job.saved(file)} />
{/each}

<style>
  .row > :global(*) {
    flex: 1;
  }
</style>
