<!-- @component One line's share of the bar that shows a borrow in the gutter. -->
<script lang="ts">
  import type { BorrowStory } from '../../cards/borrow-story';

  const { story, line }: { story: BorrowStory; line: number } = $props();
  // In a loop, or where a lifetime is demanded, the clash can lie outside start and end.
  const marked = $derived([story.start, story.end, story.clash ?? story.start]);
  const first = $derived(Math.min(...marked));
  const last = $derived(Math.max(...marked));
</script>

{#if line >= first && line <= last}
  <span class="bar" class:first={line === first} class:last={line === last} data-borrow-bar></span>
  {#if line === story.start}<span class="start"></span>{/if}
  {#if line === last && story.isOpenEnded}
    <span class="onward"></span>
  {:else if line === story.end && !story.isOpenEnded}
    <span class="end"></span>
  {/if}
  {#if line === story.clash}
    <svg viewBox="0 0 12 12" aria-hidden="true" data-clash>
      <path class="halo" d="M2 2l8 8M10 2l-8 8" /><path d="M2 2l8 8M10 2l-8 8" />
    </svg>
  {/if}
{/if}

<style>
  span,
  svg {
    position: absolute;
    --middle: calc(var(--row) / 2);
  }

  span {
    background: var(--accent);
  }

  .bar {
    inset: 0 auto 0 7px;
    width: 4px;
  }

  .first {
    top: calc(var(--middle) - 7px);
  }

  .last {
    bottom: calc(100% - var(--middle) - 8px);
  }

  .start {
    top: calc(var(--middle) - 11px);
    left: 4px;
    width: 10px;
    height: 10px;
    border-radius: 50%;
  }

  .end {
    top: calc(var(--middle) + 6px);
    left: 3px;
    width: 12px;
    height: 3px;
  }

  .onward {
    top: calc(var(--middle) + 7px);
    left: 3px;
    width: 12px;
    height: 8px;
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }

  svg {
    top: calc(var(--middle) - 7px);
    left: 2px;
    width: 14px;
    height: 14px;
    stroke: var(--wrong);
    stroke-width: 2.2;
    stroke-linecap: round;
  }

  .halo {
    stroke: var(--surface);
    stroke-width: 4;
  }
</style>
