<script lang="ts">
  import { untrack } from 'svelte';
  import { attemptCode, attemptPieces, judgeAttempt, startAttempt } from '../../cards/fix/attempt';
  import { checkFix, type FixRound } from '../../cards/fix/round';
  import { checkTypedFix, isSlip, refusalOf, typedAttempt } from '../../cards/fix/typed-fix';
  import { highlightRust } from '../../rendering/highlight';
  import { plainText } from '../../rendering/plain-text';
  import CodeDiff from '../code/CodeDiff.svelte';
  import Ticked from '../code/Ticked.svelte';
  import Sheet from '../Sheet.svelte';
  import CodeEditor from './CodeEditor.svelte';
  import CompileBar from './CompileBar.svelte';
  import CompiledProgram, { whereAt, type Compiled } from './CompiledProgram.svelte';
  import CompileHindrance from './CompileHindrance.svelte';
  import { Compiling } from './compiling.svelte';
  import { bringIntoView } from './into-view';
  import { keptText } from './kept-text.svelte';

  interface Props {
    start: FixRound;
    crates: string[];
    onround: (round: FixRound) => void;
    onclose: () => void;
  }
  const { start, crates, onround, onclose }: Props = $props();
  let round = untrack(() => start);
  const { card } = round;
  const broken = attemptCode(card, startAttempt(card));
  // Each review has a puzzle object of its own, so the next does not find this one's answer.
  const typed = keptText(card, broken.text);
  const compiling = new Compiling();
  let last = $state.raw<{ asked: string; compiled?: Compiled; note?: string }>();
  let isClosed = false;
  $effect(() => () => (isClosed = true));

  function advance(next: FixRound): void {
    onround((round = next));
    if (next.step !== 'trying') onclose();
  }

  async function compile(): Promise<void> {
    const [asked, { edition, checkedBy }] = [typed.value, card];
    const attempt = typedAttempt(card, asked);
    const known = attempt && judgeAttempt(card, attempt);
    compiling.clear();
    if (attempt && known && checkedBy) {
      const { text } = attemptCode(card, attempt);
      const where = 'when the deck was built';
      const compiled = { text, verdict: { ...known, checkedBy }, where };
      // The start is the question, and to ask rustc about it is no answer.
      const isStart = text === broken.text;
      last = { asked, compiled, note: isStart ? 'This is the start. Change a marked part.' : '' };
      if (!isStart) advance(checkFix({ ...round, attempt }));
      return;
    }
    if (attempt && known?.verdict === 'compiles') return advance(checkFix({ ...round, attempt }));

    const refusal = !attempt && refusalOf(card, asked);
    last = { asked, note: refusal ? `Not accepted. ${refusal}` : '' };
    if (refusal) return;
    const [verdict] =
      (await compiling.run([{ text: asked, edition }], { checkedBy, crates })) ?? [];
    // By now the card may have been answered in another way.
    if (!verdict || isClosed) return;
    const note = isSlip(asked, verdict) ? 'A slip of syntax does not count as a miss.' : '';
    last = { asked, compiled: { text: asked, verdict, where: whereAt(compiling.host) }, note };
    if (asked !== broken.text) advance(checkTypedFix(round, highlightRust(asked), verdict));
  }
</script>

<Sheet title="Type the fix" {onclose}>
  <p class="small">{plainText(card.goal.html)} Change only the marked parts.</p>
  <CodeEditor
    label="Program"
    bind:value={typed.value}
    template={attemptPieces(card, startAttempt(card))}
    onrun={compile}
  />
  <CompileBar
    isBusy={compiling.isBusy}
    oncompile={compile}
    onreset={typed.value === broken.text ? undefined : () => (typed.value = broken.text)}
  />
  <CompileHindrance
    {compiling}
    retry={compile}
    comfort="Your text is kept, and this does not count as a miss."
  />
  {#if last?.asked === typed.value}
    {#if last.note}
      <p class="panel small" role="alert" {@attach bringIntoView}><Ticked text={last.note} /></p>
    {/if}
    {#if last.compiled}<CompiledProgram {...last.compiled} />{/if}
    {#if last.asked !== broken.text}
      <h3>Your change</h3>
      <CodeDiff from={broken} to={highlightRust(last.asked)} />
    {/if}
  {/if}
</Sheet>
