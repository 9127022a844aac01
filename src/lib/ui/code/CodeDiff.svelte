<!-- @component The lines in which two programs differ, with one line of context. -->
<script lang="ts">
  import type { Code } from '../../cards/card';
  import { lineDiff } from '../../cards/compiles/twin';
  import { codeLines } from './code-lines';
  import CodeFrame from './CodeFrame.svelte';
  import Runs from './Runs.svelte';

  const SIGNS = { same: '', removed: '−', added: '+' };
  const { from, to }: { from: Code; to: Code } = $props();
  const lines = $derived(lineDiff(from, to));
  const isShown = (at: number): boolean =>
    lines.slice(Math.max(0, at - 1), at + 2).some(({ change }) => change !== 'same');
</script>

<CodeFrame>
  {#each lines as line, at (at)}
    {#if isShown(at)}
      <div
        class={['line', line.change, at > 0 && !isShown(at - 1) && 'after-gap']}
        data-sign={SIGNS[line.change]}
        data-diff={line.change}
      >
        {#if line.change !== 'same'}<span class="visually-hidden">{line.change}:</span>{/if}
        <div class="text"><Runs runs={codeLines([line])[0].chunks[0].runs} /></div>
      </div>
    {/if}
  {/each}
</CodeFrame>

<style>
  .line {
    position: relative;
    padding: 0 3px 0 var(--gutter);
  }

  .line::before {
    content: attr(data-sign) / '';
    position: absolute;
    left: calc(var(--gutter) / 2 - 0.3em);
  }

  .text {
    min-height: var(--row);
    color: var(--ink);
    white-space: pre-wrap;
  }

  .removed {
    background: var(--wrong-wash);
    color: var(--wrong);
  }

  .added {
    background: var(--right-wash);
    color: var(--right);
  }

  .line + .after-gap {
    margin-top: 4px;
    border-top: 1px dashed var(--line);
  }
</style>
