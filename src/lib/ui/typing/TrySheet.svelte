<script lang="ts">
  import type { Card, Source } from '../../cards/card';
  import { programsOf } from '../../cards/kinds';
  import { findProgram } from '../../cards/typed/spacing';
  import Sheet from '../Sheet.svelte';
  import CodeEditor from './CodeEditor.svelte';
  import CompileBar from './CompileBar.svelte';
  import CompiledProgram, { whereAt, type Compiled } from './CompiledProgram.svelte';
  import CompileHindrance from './CompileHindrance.svelte';
  import { Compiling } from './compiling.svelte';
  import { keptText } from './kept-text.svelte';

  interface Props {
    source: Source;
    card: Card | undefined;
    crates: string[];
    onclose: () => void;
  }
  const { source, card, crates, onclose }: Props = $props();
  const typed = $derived(keptText(source.text, source.text));
  const compiling = new Compiling();
  let last = $state.raw<Compiled & { asked: string }>();

  async function compile(): Promise<void> {
    const [asked, { edition }] = [typed.value, source];
    const checkedBy = card && 'checkedBy' in card ? card.checkedBy : null;
    const programs = card ? programsOf(card).filter((one) => one.edition === edition) : [];
    const known = findProgram(programs, asked);
    if (known?.result && checkedBy) {
      compiling.clear();
      const verdict = { ...known.result, checkedBy };
      last = { asked, text: known.text, verdict, where: 'when the deck was built' };
      return;
    }
    const [verdict] =
      (await compiling.run([{ text: asked, edition }], { checkedBy, crates })) ?? [];
    if (verdict) last = { asked, text: asked, verdict, where: whereAt(compiling.host) };
  }
</script>

<Sheet title="Try it" {onclose}>
  <p class="muted small">Edition {source.edition}</p>
  <CodeEditor label="Program" bind:value={typed.value} onrun={compile} />
  <CompileBar
    isBusy={compiling.isBusy}
    oncompile={compile}
    onreset={typed.value === source.text ? undefined : () => (typed.value = source.text)}
  />
  <CompileHindrance {compiling} retry={compile} />
  {#if last?.asked === typed.value}<CompiledProgram {...last} />{/if}
</Sheet>
