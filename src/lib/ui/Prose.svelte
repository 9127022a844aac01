<!-- @component A deck's text. Anything that was not built with the app is sanitised and fenced in. -->
<script lang="ts">
  import type { Prose } from '../cards/card';
  import { isBuiltIn } from '../cards/deck';

  interface Props {
    prose: Prose;
    deck: { id: string; style?: string };
  }
  const { prose, deck }: Props = $props();
</script>

{#if isBuiltIn(deck.id)}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- rendered by our own build -->
  <div class="prose">{@html prose.html}</div>
{:else if prose.html}
  {#await import('./untrusted/UntrustedProse.svelte') then { default: UntrustedProse }}
    <UntrustedProse {prose} style={deck.style} />
  {/await}
{/if}
