<!-- @component The programs of a compiles or fix card as fields. It writes the card's Markdown. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { uniqueIds } from '$lib/formats/derived-id';
  import { newProgram, printForm, type Form } from './form';
  import type { Judging } from './ProgramFields.svelte';
  import SceneFields from './SceneFields.svelte';
  import { puzzleFault } from './slots';

  interface Props extends Judging {
    start: Form;
    markdown: string | undefined;
    problems: { message: string }[];
    /** Given where the card may still become a fix card, which a slot makes it. */
    onpuzzle?: (markdown: string) => void;
  }
  let { start, markdown = $bindable(), problems, onpuzzle, ...judging }: Props = $props();

  const form = $state(untrack(() => start));
  const [firstText, firstPrinted] = untrack(() => [markdown, printForm(start)]);
  const { hasPuzzles } = form;
  const noun = hasPuzzles ? 'puzzle' : 'scene';
  const hasOneProgram = $derived(form.scenes.flatMap(({ programs }) => programs).length === 1);
  const added = new WeakSet<object>();

  // Fields that are as they began leave the text as its author laid it out.
  $effect(() => {
    const printed = printForm(form);
    markdown = printed === firstPrinted ? firstText : printed;
  });

  const faults = $derived.by(() => {
    if (problems.length === 0) return [];
    const own = form.scenes.flatMap(({ name, programs }) =>
      programs.flatMap((program) => {
        const isEmpty = program.text.trim() === '';
        const fault = isEmpty ? 'A program is empty.' : hasPuzzles && puzzleFault(program);
        return fault ? `${name ? `${name.title || name.id}: ` : ''}${fault}` : [];
      }),
    );
    return own.length > 0 ? own : problems.map(({ message }) => message);
  });

  function addScene(): void {
    const id = uniqueIds(form.scenes.flatMap(({ name }) => name?.id ?? []))(noun);
    const name = { id, title: `${noun} ${form.scenes.length + 1}` };
    form.scenes.push({ name, intro: '', programs: [newProgram(hasPuzzles)] });
    added.add(form.scenes.at(-1)!);
  }
</script>

{#each form.scenes as scene, at (scene)}
  <SceneFields
    bind:scene={form.scenes[at]}
    {hasPuzzles}
    isFolded={at > 0 && !added.has(scene)}
    onremove={form.scenes.length > 1 && (scene.name || hasPuzzles)
      ? () => form.scenes.splice(at, 1)
      : undefined}
    onpuzzle={onpuzzle && hasOneProgram
      ? () => onpuzzle(printForm({ ...form, hasPuzzles: true }))
      : undefined}
    {...judging}
  />
{/each}
<button type="button" class="button quiet" onclick={addScene}>Add a {noun}</button>
{#if faults.length > 0}
  <div class="stack problems small" tabindex="-1" role="alert" data-problems>
    {#each faults as fault, at (at)}<p>{fault}</p>{/each}
  </div>
{/if}

<style>
  .button {
    justify-self: start;
    margin-left: -10px;
  }

  .problems {
    gap: 4px;
    padding: 10px;
    border-radius: 8px;
    background: var(--wrong-wash);
    color: var(--wrong);
  }
</style>
