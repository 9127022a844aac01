<!-- @component A program: plain, with slots or lines to tap, or with one error drawn on it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { borrowStory } from '../../cards/borrow-story';
  import { drawnSpans, type Diagnostic } from '../../cards/diagnostic';
  import BorrowBar from './BorrowBar.svelte';
  import { codeLines, EMPTY_SLOT_WIDTH, type Chunk, type Piece } from './code-lines';
  import CodeFrame from './CodeFrame.svelte';
  import Runs from './Runs.svelte';
  import SpanLabel from './SpanLabel.svelte';
  import './line-numbers.css';

  interface Props {
    pieces: Piece[];
    error?: Diagnostic;
    /** Drawn in and under each line. */
    marks?: Snippet<[line: number]>;
    changedLines?: number[];
    pickedLine?: number | null;
    online?: (line: number) => void;
    onslot?: (slot: number) => void;
  }
  const { pieces, error, marks, changedLines = [], pickedLine, online, onslot }: Props = $props();
  const lines = $derived(codeLines(pieces, error && drawnSpans(error)));
  const story = $derived(error && borrowStory(error));
  const textOf = ({ runs }: Chunk): string => runs.map((run) => run.text).join('');
</script>

{#snippet chunk(part: Chunk)}
  {@const { slot, runs } = part}
  {#if slot === null}<Runs {runs} />{:else}<button
      class="slot"
      style:min-width={runs.length === 0 ? `${EMPTY_SLOT_WIDTH}ch` : null}
      data-slot={slot + 1}
      aria-label="Slot {slot + 1}: {textOf(part) || 'nothing'}"
      aria-haspopup="dialog"
      aria-keyshortcuts={onslot && `${slot + 1}`}
      disabled={!onslot}
      onclick={() => onslot?.(slot)}
    >
      <Runs {runs} />{runs.length === 0 ? '…' : ''}
    </button>{/if}
{/snippet}

<CodeFrame>
  {#each lines as { number, text, chunks, labels } (number)}
    {@const isChanged = changedLines.includes(number)}
    <div
      class="line"
      class:changed={isChanged}
      class:picked={pickedLine === number}
      class:roomy={chunks.some(({ slot }) => slot !== null)}
      data-line={number}
      data-changed={isChanged || undefined}
    >
      {#if story}<BorrowBar {story} line={number} />{/if}
      {#if isChanged}<span class="visually-hidden">Changed:</span>{/if}
      <div class="text" data-number={number}>
        {#each chunks as part, at (at)}{@render chunk(part)}{/each}
      </div>
      {#each labels as label, at (at)}<SpanLabel {label} showsReach={labels.length > 1} />{/each}
      {@render marks?.(number)}
      {#if online && text.trim()}
        <button
          class="pick"
          aria-label="Line {number}: {text.trim()}"
          aria-pressed={pickedLine === number}
          onclick={() => online(number)}
        ></button>
      {/if}
    </div>
  {/each}
</CodeFrame>

<style>
  .line {
    position: relative;
    padding: 0 3px 0 var(--gutter);
  }

  .roomy {
    --row: max(36px, 2.2em);
    line-height: var(--row);
  }

  .text {
    min-height: var(--row);
    white-space: pre-wrap;
  }

  .changed {
    background: var(--sunken);
    box-shadow: inset 3px 0 var(--muted);
  }

  .line.picked {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  .pick {
    position: absolute;
    inset: 0;
    width: 100%;
    border: 0;
    background: none;
    cursor: pointer;
    outline-offset: -2px;
  }

  /* No side padding: a slot must take just the cells of its text. */
  .slot {
    position: relative;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: var(--accent-wash);
    box-shadow: 0 0 0 1px var(--accent);
    line-height: calc(var(--row) - 8px);
    text-align: left;
    white-space: pre-wrap;
    cursor: pointer;
  }

  .slot::after {
    content: '';
    position: absolute;
    inset: -4px min(0px, (100% - var(--tap)) / 2);
  }

  .slot:disabled {
    background: none;
    box-shadow: 0 0 0 1px var(--line);
    color: inherit;
    cursor: text;
  }
</style>
