<script lang="ts">
  import type { CardOf } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import Prose from '../Prose.svelte';
  import TryIt from '../typing/TryIt.svelte';

  const { card, deck }: { card: CardOf<'basic' | 'cloze'>; deck: DeckLook } = $props();
</script>

{#each [{ name: 'Front', prose: card.front }, { name: 'Back', prose: card.back }] as { name, prose } (name)}
  <div class="panel stack" data-side={name}>
    <h2 class="muted small">{name}</h2>
    <Prose {prose} {deck} />
  </div>
{/each}
<TryIt html={card.back.html + card.front.html} />
