<script lang="ts">
  import { onDestroy } from 'svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import SaveFile from '$lib/ui/controls/SaveFile.svelte';
  import Sheet from '$lib/ui/Sheet.svelte';
  import { counted } from '$lib/ui/words';
  import { Cancelled, WorkerClient } from '$lib/device/worker/worker-client';
  import type { Exported, exportJob } from './export-job';
  import FilesWorker from '../../../files.worker?worker';

  const { deckId, onclose }: { deckId: string; onclose: () => void } = $props();

  const FORMATS = [
    { extension: 'md', name: 'Markdown', use: 'To edit as text, and import again' },
    { extension: 'csv', name: 'CSV', use: 'For a spreadsheet' },
    { extension: 'apkg', name: 'Anki package', use: 'With media and review history' },
  ];
  const worker = new WorkerClient<typeof exportJob>(() => new FilesWorker());
  let chosen = $state('');
  let exported = $state.raw<Exported>();
  let failure = $state('');
  onDestroy(() => worker.stop());

  async function write(extension: string): Promise<void> {
    worker.stop();
    [chosen, exported, failure] = [extension, undefined, ''];
    try {
      exported = await worker.call('write', { deckId, extension });
      worker.stop();
    } catch (error) {
      if (!(error instanceof Cancelled)) failure = (error as Error).message;
    }
  }
</script>

<Sheet title="Export" {onclose}>
  {#each FORMATS as { extension, name, use } (extension)}
    <button class="button" aria-pressed={chosen === extension} onclick={() => write(extension)}>
      {name} <span class="muted small">{use}</span>
    </button>
  {/each}
  <div role="status" class="stack">
    {#if failure}
      <Failure title="The deck was not exported" cause={failure} />
    {:else if exported}
      <SaveFile file={exported.file} />
      {#if chosen === 'apkg'}
        <p class="small">
          Anki takes progress only for cards that it does not have yet. To bring later progress
          over, delete the deck in Anki first.
        </p>
      {:else if exported.mediaLeftOut > 0}
        <p class="small">
          This format leaves out {counted(exported.mediaLeftOut, 'media file')}. An Anki package
          keeps them.
        </p>
      {/if}
    {:else if chosen}
      <progress aria-label="Writing the file"></progress>
    {/if}
  </div>
</Sheet>

<style>
  .button {
    flex-direction: column;
    align-items: start;
    gap: 2px;
    padding-block: 10px;
    text-align: left;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  span {
    font-weight: 400;
  }

  /* Room is kept, so that the buttons do not move when the file is ready. */
  [role='status'] {
    min-height: 76px;
  }
</style>
