<!-- @component A list as tall as all its cards, which holds only those near the screen. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import CardLink from './CardLink.svelte';
  import type { Results, Stretch } from './search-messages';

  interface Props {
    results: Results;
    titles: Map<string, string>;
    onshow: (stretch: Stretch) => void;
  }
  const { results, titles, onshow }: Props = $props();

  const ROW_REM = 5;
  // The stretch moves by this many rows, and has at least as many to spare at each end.
  const STEP = 12;
  let list: HTMLElement;
  let asked: Stretch | undefined;

  function follow(): void {
    const { top, height } = list.getBoundingClientRect();
    const stepPx = (STEP * height) / results.total;
    const from = STEP * Math.max(0, Math.floor(-top / stepPx) - 1);
    const to = STEP * Math.max(2, Math.ceil((innerHeight - top) / stepPx) + 1);
    if (from !== asked?.from || to !== asked.to) onshow((asked = { from, to }));
  }

  $effect(() => {
    void results.total;
    untrack(follow);
  });
</script>

<svelte:window onscroll={follow} onresize={follow} />

<ul
  bind:this={list}
  aria-label="Cards"
  style:--row="{ROW_REM}rem"
  style:height="{results.total * ROW_REM}rem"
>
  {#each results.cards as card, at (card.queued.key)}
    {@const position = results.from + at}
    <li
      style:top="{position * ROW_REM}rem"
      aria-posinset={position + 1}
      aria-setsize={results.total}
    >
      <CardLink {card} deckTitle={titles.get(card.queued.deckId) ?? ''} now={results.now} />
    </li>
  {/each}
</ul>

<style>
  ul {
    position: relative;
    margin: 0;
    padding: 0;
    overflow: clip;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    list-style: none;
    overflow-anchor: none;
  }

  li {
    position: absolute;
    inset-inline: 0;
    height: var(--row);
    box-shadow: 0 1px var(--line);
  }
</style>
