<!-- @component A basic or cloze card, which the learner grades. -->
<script lang="ts">
  import Prose from '$lib/ui/Prose.svelte';
  import TryIt from '$lib/ui/typing/TryIt.svelte';
  import Dock from '../Dock.svelte';
  import type { KindProps } from './kind-props';

  interface Props extends KindProps<'basic' | 'cloze'> {
    /** The back takes the front's place, and does not follow it. */
    isInPlace?: boolean;
  }
  const { card, deck, answered, isInPlace = false }: Props = $props();
  let isRevealed = $state(false);
</script>

<div class="study-column">
  <p class="muted small">{deck.title}</p>
  <div class="side" aria-live="polite" data-front>
    <Prose prose={isRevealed && isInPlace ? card.back : card.front} {deck} />
  </div>
  <div class="side" aria-live="polite" data-back>
    {#if isRevealed && !isInPlace}<hr />
      <Prose prose={card.back} {deck} />{/if}
  </div>
  {#if isRevealed}<TryIt html={card.back.html + card.front.html} />{/if}
</div>

<Dock status={{ text: isRevealed ? 'How well did you recall it?' : '' }} step={isRevealed}>
  {#if isRevealed}
    {@render answered({ kind: card.kind, right: null })}
  {:else}
    <div class="buttons">
      <button
        class="button primary large"
        aria-keyshortcuts="Space"
        onclick={() => (isRevealed = true)}
      >
        Show answer
      </button>
    </div>
  {/if}
</Dock>

<style>
  .side {
    font-size: 1.125rem;
  }

  hr {
    margin: 4px 0 16px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
