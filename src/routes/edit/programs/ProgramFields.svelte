<script lang="ts" module>
  import type { Verdicts } from './verdicts';

  /** What Compile needs, and where it leaves rustc's answers. */
  export interface Judging {
    verdicts: Verdicts;
    crates: string[];
    checkedBy: string | null;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { EDITIONS } from '$lib/cards/card';
  import { errorCodes } from '$lib/cards/diagnostic';
  import { isSlip } from '$lib/cards/fix/typed-fix';
  import CodeEditor from '$lib/ui/typing/CodeEditor.svelte';
  import CompiledProgram, { whereAt } from '$lib/ui/typing/CompiledProgram.svelte';
  import CompileHindrance from '$lib/ui/typing/CompileHindrance.svelte';
  import { Compiling } from '$lib/ui/typing/compiling.svelte';
  import TextField from '../TextField.svelte';
  import type { ProgramFields } from './form';
  import SlotFields from './SlotFields.svelte';
  import { programsToCompile, withoutSlot, withSlot, withTypedSlots } from './slots';
  import { keyOf } from './verdicts';

  interface Props extends Judging {
    program: ProgramFields;
    label: string;
    isPuzzle: boolean;
    onremove?: () => void;
    onpuzzle?: () => void;
  }
  let {
    program = $bindable(),
    label,
    isPuzzle,
    onremove,
    onpuzzle,
    verdicts,
    crates,
    checkedBy,
  }: Props = $props();

  /** Each is a request to the compiler. */
  const MAX_COMBINATIONS = 48;
  const original = untrack(() => program.explanation);
  const compiling = new Compiling();
  let editor: CodeEditor;
  let refusal = $state('');
  let asked = $state('');
  let where = $state('');

  const sources = $derived(
    (isPuzzle ? programsToCompile(program, MAX_COMBINATIONS) : [program.text]).map((text) => ({
      text,
      edition: program.edition,
    })),
  );
  const shown = $derived(
    asked === JSON.stringify(sources) ? sources.slice(0, program.slots.length > 0 ? 2 : 1) : [],
  );

  function setText(text: string): void {
    [program.text, refusal] = [text, ''];
    if (isPuzzle) program.slots = withTypedSlots(program);
  }

  function makeSlot(): void {
    const { from, to } = editor.selection();
    const slotted =
      from === to && !isPuzzle
        ? 'First select the part that the learner should fix.'
        : withSlot(program, from, to);
    refusal = typeof slotted === 'string' ? slotted : '';
    if (typeof slotted === 'string') return;
    Object.assign(program, slotted, { compiles: false });
    if (!isPuzzle) onpuzzle?.();
  }

  async function compile(): Promise<void> {
    if (program.hasCases) return;
    refusal = program.text.trim() ? '' : 'There is no program to compile yet.';
    if (refusal) return;
    const wanted = sources;
    const distinct = new Map(wanted.map((source) => [keyOf(source), source]));
    const fresh = [...distinct.values()].filter((source) => !verdicts.has(keyOf(source)));
    const answers = fresh.length > 0 ? await compiling.run(fresh, { checkedBy, crates }) : [];
    if (!answers) return;
    answers.forEach((verdict, at) => verdicts.set(keyOf(fresh[at]), verdict));
    where = fresh.length > 0 ? whereAt(compiling.host) : 'earlier';
    asked = JSON.stringify(wanted);
    if (shown.length === 0) return;
    const first = verdicts.get(keyOf(wanted[0]))!;
    if (isSlip(wanted[0].text, first)) refusal = 'A syntax error makes no card. Mend it first.';
    program.codes = errorCodes(first.errors);
    if (!isPuzzle) program.compiles = first.errors.length === 0;
  }
</script>

<div class="stack program" role="group" aria-label="Fields of {label.toLowerCase()}">
  <div class="heading">
    <b>{label}</b>
    <select aria-label="Edition" bind:value={program.edition}>
      {#each EDITIONS as edition (edition)}<option>{edition}</option>{/each}
    </select>
    {#if isPuzzle || onpuzzle}
      <button
        type="button"
        class="button quiet"
        onmousedown={(event) => event.preventDefault()}
        onclick={makeSlot}
      >
        Make slot
      </button>
    {/if}
    {#if onremove}
      <button type="button" class="button quiet" aria-label="Remove {label}" onclick={onremove}>
        Remove
      </button>
    {/if}
  </div>
  <CodeEditor
    {label}
    placeholder={isPuzzle ? 'Paste Rust that fails' : 'Paste or type Rust'}
    bind:value={() => program.text, setText}
    bind:this={editor}
    onrun={compile}
  />
  {#if refusal}<p class="panel small" role="alert">{refusal}</p>{/if}
  {#each program.slots as slot, at (slot)}
    <SlotFields
      bind:slot={program.slots[at]}
      number={at + 1}
      onremove={() => Object.assign(program, withoutSlot(program, at))}
    />
  {/each}
  <div class="row verdict">
    {#if !isPuzzle && !program.hasCases}
      <label>
        <input
          type="checkbox"
          role="switch"
          bind:checked={
            () => program.compiles, (compiles) => Object.assign(program, { compiles, codes: [] })
          }
        />
        Compiles
      </label>
    {/if}
    {#if !program.hasCases}
      <button type="button" class="button" aria-disabled={compiling.isBusy} onclick={compile}>
        {compiling.isBusy ? 'Compiling…' : 'Compile'}
      </button>
    {/if}
  </div>
  <CompileHindrance {compiling} retry={compile} />
  {#each shown as source, at (at)}
    {#if shown.length > 1}<b>{at === 0 ? 'The start' : 'The fix'}</b>{/if}
    <CompiledProgram text={source.text} verdict={verdicts.get(keyOf(source))!} {where} />
  {/each}
  <TextField
    label={program.hasCases ? 'Choices and cases' : 'Explanation'}
    bind:value={program.explanation}
    {original}
  />
</div>

<style>
  .program {
    gap: 8px;
  }

  .heading {
    display: flex;
    align-items: center;
    min-height: var(--tap);
    margin: 0 -10px -8px 0;
  }

  .heading b {
    flex: 1;
  }

  .heading .button {
    font-size: var(--small);
  }

  .heading select {
    padding-inline: 4px;
    border-color: transparent;
    background: var(--page);
    color: var(--muted);
  }

  .verdict {
    justify-content: end;
  }

  label {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 8px;
    min-height: var(--tap);
    font-weight: 600;
  }

  [role='switch'] {
    width: 42px;
    height: 24px;
    margin: 0;
    border-radius: 12px;
    background: radial-gradient(circle, var(--surface) 9px, transparent 10px) left / 24px no-repeat
      var(--control-line);
    appearance: none;
  }

  [role='switch']:checked {
    background-color: var(--right);
    background-position: right;
  }

  @media (forced-colors: active) {
    [role='switch'] {
      appearance: auto;
    }
  }
</style>
