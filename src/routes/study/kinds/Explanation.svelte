<!-- @component A card's rule, and why it holds here. -->
<script lang="ts">
  import type { Prose as DeckText } from '$lib/cards/card';
  import type { DeckRow } from '$lib/importing/rows';
  import Prose from '$lib/ui/Prose.svelte';

  interface Props {
    title: DeckText;
    text: DeckText;
    deck: DeckRow;
    /** It is then kept on screen, however long the program. */
    isMissed: boolean;
  }
  const { title, text, deck, isMissed }: Props = $props();
</script>

<section data-explanation data-missed={isMissed || undefined}>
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
