<script lang="ts">
  import type { DeckRow } from '$lib/importing/rows';
  import Prose from '$lib/ui/Prose.svelte';
  import Sheet from '$lib/ui/Sheet.svelte';

  const { deck, onclose }: { deck: DeckRow; onclose: () => void } = $props();
</script>

<Sheet title={deck.title} {onclose}>
  {#if deck.lesson}<Prose prose={deck.lesson} {deck} />{/if}
  <button class="button" onclick={onclose}>Back to the card</button>
</Sheet>
