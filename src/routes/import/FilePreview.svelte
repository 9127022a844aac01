<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Choices } from '$lib/formats/read-options';
  import Failure from '$lib/ui/Failure.svelte';
  import { counted } from '$lib/ui/words';
  import Counts from './Counts.svelte';
  import DeckTargets from './DeckTargets.svelte';
  import type { FileView } from './import-job';
  import Itemised from './Itemised.svelte';
  import ReadingChoices from './ReadingChoices.svelte';
  import { backupLines } from './report-lines';
  import { totalsOf } from './totals';

  interface Props {
    file: FileView;
    choices: Choices;
    /** The questions of the import, where this is its only file. */
    questions?: Snippet;
    onchoose: (choices: Choices) => void;
    onupdate: (deckId: string, update: boolean) => void;
  }
  const { file, choices, questions, onchoose, onupdate }: Props = $props();
  const hasChosen = $derived(Object.keys(choices).length > 0);
  const madeAt = (atMs: number): string =>
    new Date(atMs).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
</script>

{#if file.failure}
  <Failure title="{file.name} cannot be imported" cause={file.failure} />
  {#if file.table}
    <div class="panel"><ReadingChoices {file} {choices} {onchoose} /></div>
  {/if}
  {#if hasChosen}
    <button class="button" onclick={() => onchoose({})}>Go back to what was detected</button>
  {/if}
{:else}
  <div class="panel stack">
    <div>
      <h2>{file.name}</h2>
      <p class="muted small">
        {[
          file.format,
          file.backup && madeAt(file.backup.madeAtMs),
          file.media > 0 && counted(file.media, 'media file'),
        ]
          .filter(Boolean)
          .join(' · ')}
      </p>
    </div>
    {#if file.backup}
      {#if file.backup.nothingNew}
        <p>This device has everything in this backup already.</p>
      {:else}
        <ul>
          {#each backupLines(file.backup) as line (line)}<li>{line}</li>{/each}
        </ul>
        <p class="muted small">It is merged with what is here. No review is lost.</p>
      {/if}
    {:else}
      <Counts totals={totalsOf([file])} />
      <DeckTargets decks={file.decks} {onupdate} />
    {/if}
    {#if file.format === 'Outlives lock'}
      <p class="muted small">
        Its verdicts rest on its author's word that rustc was asked. "outlives check" on the deck
        confirms them.
      </p>
    {/if}
    {#each file.warnings ?? [] as warning (warning)}<p class="small">{warning}</p>{/each}
    {@render questions?.()}
    <div class="folds">
      <Itemised {file} />
      {#if (file.encoding || file.table) && !file.backup}<ReadingChoices
          {file}
          {choices}
          {onchoose}
        />{/if}
      {#if file.samples.length > 0}
        {#await import('./Samples.svelte') then { default: Samples }}
          <Samples samples={file.samples} isOpen={Boolean(questions)} />
        {/await}
      {/if}
    </div>
  </div>
{/if}

<style>
  h2 {
    overflow-wrap: anywhere;
  }

  ul {
    margin: 0;
    padding-left: 1.2em;
  }

  .folds:not(:has(:global(details))) {
    display: none;
  }

  .folds :global(details) {
    border-top: 1px solid var(--line);
  }

  .folds:has(> :global(details:last-child:not([open]))) {
    margin-bottom: -12px;
  }
</style>
