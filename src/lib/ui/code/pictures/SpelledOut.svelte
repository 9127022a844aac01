<!-- @component A program's declarations, with the lifetimes that rustc fills in written out. -->
<script lang="ts">
  import type { Code } from '../../../cards/card';
  import type { Insertion } from '../../../cards/pictures';
  import CodeFrame from '../CodeFrame.svelte';
  import { spelledLines, type SpelledRun } from './spelled-lines';
  import '../line-numbers.css';
  import './palette.css';

  const { code, spelling }: { code: Code; spelling: Insertion[] } = $props();
</script>

{#snippet run({ text, colour, isAdded, hue }: SpelledRun)}
  <svelte:element
    this={isAdded ? 'ins' : 'span'}
    class={hue ? `lifetime hue-${hue}` : `c-${isAdded ? 'added' : colour}`}
  >
    {text}
  </svelte:element>
{/snippet}

<CodeFrame>
  {#each spelledLines(code, spelling) as { number, indent, runs, followsGap } (number)}
    <div class="line" class:follows-gap={followsGap} style:--hang="{indent + 4}ch">
      <span data-number={number}></span>
      <div class="text" data-spelled={number}>
        {#each runs as one, at (at)}{@render run(one)}{/each}
      </div>
    </div>
  {/each}
</CodeFrame>
<p class="muted small">Underlined: what rustc fills in.</p>

<style>
  .line {
    position: relative;
    padding: 0 3px 0 var(--gutter);
  }

  .follows-gap {
    margin-top: 4px;
    border-top: 1px dashed var(--line);
    padding-top: 4px;
  }

  .text {
    padding-left: min(var(--hang), 12ch);
    text-indent: calc(min(var(--hang), 12ch) * -1);
    white-space: pre-wrap;
  }

  ins {
    /* A reference is not parted from its type. */
    white-space: pre;
    text-decoration-color: var(--control-line);
    text-decoration-skip-ink: none;
    text-underline-offset: 0.35em;
  }

  .lifetime {
    border-radius: 3px;
    background: color-mix(in srgb, var(--hue) 10%, var(--surface));
    color: var(--hue);
  }

  /* Screen readers pass over an apostrophe. */
  .lifetime::before {
    content: '' / 'lifetime ';
  }

  p {
    margin-top: 8px;
  }
</style>
