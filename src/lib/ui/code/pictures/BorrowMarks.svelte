<!-- @component One line's share of the borrows of a program that compiles: bars and captions. -->
<script lang="ts">
  import { isAliveOn, type Borrow } from '../../../cards/pictures';
  import Ticked from '../Ticked.svelte';
  import { captionsOf } from './borrow-words';
  import './palette.css';

  const { borrows, line }: { borrows: Borrow[]; line: number } = $props();
  const captions = $derived(captionsOf(borrows).filter((caption) => caption.line === line));
</script>

<!-- Pictures.svelte gives the same in sentences. -->
<div class="marks" aria-hidden="true" style:--lanes={borrows.length}>
  {#each borrows as borrow, lane (lane)}
    {@const { from, to, mutable, made = from, neededBy } = borrow}
    {#if from <= line && line <= to}
      <span
        class={['bar', `hue-${lane}`, { mutable, first: line === from, last: line === to }]}
        class:gap={!isAliveOn(borrow, line)}
        class:made={line === made}
        class:onward={neededBy === 'caller'}
        style:--lane={lane}
        data-borrow={isAliveOn(borrow, line) ? lane : undefined}
      ></span>
    {/if}
  {/each}
  {#each captions as { text, lane, isAllowed }, at (at)}
    <div class={['caption', `hue-${lane}`, { allowed: isAllowed }]} data-caption>
      {#if isAllowed}
        <svg viewBox="0 0 12 12"><path d="M1.5 6.5l3 3 6-7" /></svg>
      {:else}
        <span class="swatch" class:mutable={borrows[lane].mutable}></span>
      {/if}
      <span><Ticked {text} /></span>
    </div>
  {/each}
</div>

<style>
  .marks {
    display: flow-root;
  }

  /* A shared borrow is hollow, and a mutable one solid. */
  .bar {
    --middle: calc(var(--row) / 2);
    position: absolute;
    inset: 0 auto 0 calc(9px - var(--lanes) * 3px + var(--lane) * 6.5px);
    width: 5.5px;
    border-inline: 1.5px solid var(--hue);
  }

  .mutable {
    background: var(--hue);
  }

  .first {
    top: calc(var(--middle) - 7px);
    border-top: 1.5px solid var(--hue);
  }

  .first.made {
    border-radius: 3px 3px 0 0;
  }

  .last {
    bottom: calc(100% - var(--middle) - 8px);
    border-bottom: 3px solid var(--hue);
  }

  .last.onward {
    border-bottom: 0;
  }

  .last.onward::after {
    content: '';
    position: absolute;
    inset: 100% -4px auto;
    height: 7px;
    background: var(--hue);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }

  .gap {
    width: 0;
    margin-left: 2px;
    border-right: 0;
    border-left-style: dotted;
    background: none;
  }

  .caption {
    display: flex;
    gap: 6px;
    width: fit-content;
    margin-block: 1px 3px;
    padding: 2px 6px;
    border-radius: 5px;
    background: color-mix(in srgb, var(--hue) 9%, var(--surface));
    color: var(--hue);
    font: max(13px, 0.95em) / 1.3 var(--sans);
  }

  .allowed {
    background: var(--right-wash);
    color: var(--right);
  }

  .swatch,
  svg {
    flex: none;
    width: 12px;
    height: 12px;
    margin-top: calc(0.65em - 6px);
  }

  .swatch {
    border: 2px solid var(--hue);
    border-radius: 50%;
  }

  svg {
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
</style>
