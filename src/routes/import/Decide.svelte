<!-- @component The questions that the files raise. Left alone, each answer loses nothing. -->
<script lang="ts">
  import type { Decisions } from '$lib/storage/import/import-readings';
  import Checkbox from '$lib/ui/controls/Checkbox.svelte';
  import { counted } from '$lib/ui/words';
  import type { FileView } from './import-job';
  import { totalsOf } from './totals';

  let { files, decisions = $bindable() }: { files: FileView[]; decisions: Decisions } = $props();
  const totals = $derived(totalsOf(files));
  const editedDecks = $derived(
    files.flatMap(({ decks }) => decks).filter(({ details }) => details === 'edited').length,
  );
  const edits = $derived(
    [
      totals.edited > 0 && counted(totals.edited, 'card'),
      editedDecks > 0 && `the name or lesson of ${counted(editedDecks, 'deck')}`,
    ]
      .filter(Boolean)
      .join(' and '),
  );
</script>

{#if files.some(({ hasHistory }) => hasHistory)}
  <Checkbox
    label="Keep review history"
    hint="Takes over the due dates and {counted(
      totals.reviews,
      'review',
    )} that this device lacks. Leave it off if someone else studied this deck."
    bind:checked={decisions.keepHistory}
  />
{/if}
{#if totals.missing > 0}
  <Checkbox
    label="Remove missing cards"
    hint="The file lacks {counted(
      totals.missing,
      'card',
    )} that you have. Removed cards keep their progress and can be restored."
    bind:checked={decisions.removeMissing}
  />
{/if}
{#if edits}
  <Checkbox
    label="Replace my edits"
    hint="You changed {edits} here, and the file differs. Your version stays unless you tick this."
    bind:checked={decisions.overwriteEdits}
  />
{/if}
