<script lang="ts">
  import type { DeckRow } from '$lib/importing/rows';
  import Prose from '$lib/ui/Prose.svelte';
  import Dock from './Dock.svelte';
  import { takeFocus } from '$lib/ui/focus';

  const { deck, onstart }: { deck: DeckRow; onstart: () => void } = $props();
</script>

<article class="study-body" tabindex="-1" {@attach takeFocus} data-lesson={deck.id}>
  <div class="study-column">
    <div>
      <p class="muted small">Lesson</p>
      <h2>{deck.title}</h2>
    </div>
    {#if deck.lesson}<Prose prose={deck.lesson} {deck} />{/if}
  </div>
  <Dock>
    <div class="buttons">
      <button class="button primary large" aria-keyshortcuts="Space" onclick={onstart}>
        Start
      </button>
    </div>
  </Dock>
</article>

<style>
  h2 {
    font-size: 1.5rem;
  }
</style>
