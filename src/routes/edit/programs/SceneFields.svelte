<script lang="ts">
  import { untrack } from 'svelte';
  import TextField from '../TextField.svelte';
  import { newProgram, type SceneFields } from './form';
  import ProgramFields, { type Judging } from './ProgramFields.svelte';

  interface Props extends Judging {
    scene: SceneFields;
    hasPuzzles: boolean;
    isFolded: boolean;
    onremove?: () => void;
    onpuzzle?: () => void;
  }
  let { scene = $bindable(), hasPuzzles, isFolded, onremove, ...passed }: Props = $props();
  let isOpen = $state(untrack(() => !isFolded));
  // Most questions need no text of their own.
  let hasIntro = $state(untrack(() => hasPuzzles || scene.intro !== ''));
  const original = untrack(() => scene.intro);
  const noun = $derived(hasPuzzles ? 'puzzle' : 'scene');

  /** A twin is a small change to a program, so the next starts as a copy of the last. */
  function addProgram(): void {
    const last = scene.programs.at(-1);
    const twin = last && { edition: last.edition, compiles: !last.compiles };
    scene.programs.push({ ...newProgram(false, last?.text), ...twin });
  }

  function confirmed(what: string, hasText: boolean): boolean {
    return !hasText || confirm(`Remove this ${what}? Its text will be lost.`);
  }
</script>

{#snippet fields()}
  {#if scene.name}
    <label class="stack name">
      <b>Name of the {noun}</b><input bind:value={scene.name.title} />
    </label>
  {/if}
  {#if hasIntro}
    <TextField label={hasPuzzles ? 'Goal' : 'Question'} bind:value={scene.intro} {original} />
  {/if}
  {#each scene.programs as program, at (program)}
    <ProgramFields
      bind:program={scene.programs[at]}
      label={scene.programs.length > 1 ? `Program ${at + 1}` : 'Program'}
      isPuzzle={hasPuzzles}
      onremove={scene.programs.length > 1
        ? () => confirmed('program', program.text !== '') && scene.programs.splice(at, 1)
        : undefined}
      {...passed}
    />
  {/each}
  <div class="row">
    {#if !hasPuzzles && !scene.programs[0]?.hasCases}
      <button type="button" class="button quiet" onclick={addProgram}>Add a program</button>
    {/if}
    {#if !hasIntro}
      <button type="button" class="button quiet" onclick={() => (hasIntro = true)}>
        Add a question
      </button>
    {/if}
    {#if onremove}
      {@const hasText = scene.programs.some(({ text }) => text !== '')}
      <button
        type="button"
        class="button quiet danger"
        onclick={() => confirmed(noun, hasText) && onremove()}
      >
        Remove {noun}
      </button>
    {/if}
  </div>
{/snippet}

{#if scene.name}
  <details bind:open={isOpen} data-edited-scene={scene.name.id}>
    <summary>Scene: {scene.name.title}</summary>
    {#if isOpen}<div class="stack">{@render fields()}</div>{/if}
  </details>
{:else}
  {@render fields()}
{/if}

<style>
  details {
    border-top: 1px solid var(--line);
  }

  .name {
    gap: 4px;
  }

  .row {
    gap: 0 8px;
    margin: -4px 0 -12px -10px;
  }

  .row:not(:has(*)) {
    display: none;
  }

  details .row {
    margin-bottom: 0;
  }
</style>
