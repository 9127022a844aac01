<!-- @component What goes under a judged program: its borrows in words, and its lifetimes spelled out. -->
<script lang="ts">
  import type { Code } from '../../../cards/card';
  import type { Pictures } from '../../../cards/pictures';
  import Ticked from '../Ticked.svelte';
  import { describeBorrow } from './borrow-words';
  import { isTelling } from './spelled-lines';
  import SpelledOut from './SpelledOut.svelte';

  interface Props {
    pieces: Code[];
    pictures: Pictures;
    compiles: boolean;
  }
  const { pieces, pictures, compiles }: Props = $props();
  const { borrows, spelling } = $derived(pictures);
  const code = $derived({
    text: pieces.map(({ text }) => text).join(''),
    colours: pieces.map(({ colours }) => colours).join(''),
  });
  // One picture at a time: it is open only where there is no other.
  let isOpen = $derived(compiles && !borrows && isTelling(spelling ?? []));
</script>

{#if borrows}
  <ul class="visually-hidden" aria-label="Borrows">
    {#each borrows as borrow, at (at)}<li><Ticked text={describeBorrow(borrow)} /></li>{/each}
  </ul>
{/if}
{#if spelling}
  <details bind:open={isOpen}>
    <summary class="small">Lifetimes spelled out</summary>
    {#if isOpen}<SpelledOut {code} {spelling} />{/if}
  </details>
{/if}

<style>
  summary {
    padding-block: 12px;
  }

  details:not([open]) {
    margin-block: -8px;
  }
</style>
