<!-- @component What follows the title of a card with programs: as fields, or as Markdown. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { hasPuzzles, type Draft, type DraftProblem } from './draft';
  import { readForm } from './programs/form';
  import type { Judging } from './programs/ProgramFields.svelte';
  import { HINTS } from './templates';
  import TextField from './TextField.svelte';

  interface Props extends Judging {
    draft: Draft;
    original?: string;
    problems: DraftProblem[];
    wasRefused: boolean;
    onpuzzle?: (markdown: string) => void;
  }
  let { draft = $bindable(), original, problems, wasRefused, ...passed }: Props = $props();

  const read = (): ReturnType<typeof readForm> =>
    readForm(draft.fields.Card ?? '', hasPuzzles(draft));
  let form = $state.raw(untrack(read));
  let isStuck = $state(false);

  function toggle(): void {
    const wantsFields = !form;
    form = wantsFields ? read() : null;
    isStuck = wantsFields && !form;
  }
</script>

<button type="button" class="button quiet small" aria-pressed={!form} onclick={toggle}>
  Markdown
</button>
{#if form}
  {#await import('./programs/ProgramsForm.svelte') then { default: ProgramsForm }}
    <ProgramsForm
      start={form}
      bind:markdown={draft.fields.Card}
      problems={wasRefused ? problems : []}
      {...passed}
    />
  {/await}
{:else}
  {#if isStuck}
    <p class="panel small" role="alert">
      The fields cannot hold all of this text, so it stays Markdown.
    </p>
  {/if}
  <TextField
    label="Card"
    bind:value={draft.fields.Card}
    {original}
    hint={HINTS[draft.kind]}
    problems={wasRefused || draft.fields.Card ? problems : []}
  />
{/if}

<style>
  .button {
    justify-self: end;
    margin: -8px -10px -12px 0;
  }

  [aria-pressed='true'] {
    background: var(--accent-wash);
  }
</style>
