<!-- @component A card's rule, and why it holds here. -->
<script lang="ts">
  import type { Prose as DeckText } from '$lib/cards/card';
  import type { DeckRow } from '$lib/importing/rows';
  import Prose from '$lib/ui/Prose.svelte';

  const { title, text, deck }: { title: DeckText; text: DeckText; deck: DeckRow } = $props();
</script>

<section data-explanation>
  {#if title.html}
    <div class="title" role="heading" aria-level="3"><Prose prose={title} {deck} /></div>
  {/if}
  <Prose prose={text} {deck} />
</section>

<style>
  .title {
    margin-bottom: 4px;
    font-weight: 700;
  }
</style>
