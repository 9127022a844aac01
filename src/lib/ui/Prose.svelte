<!-- @component A deck's text. Anything that was not built with the app is sanitised and fenced in. -->
<script lang="ts">
  import type { Prose } from '../cards/card';
  import { isBuiltIn, type DeckLook } from '../cards/deck';
  import { untrustedProse } from './untrusted/load.svelte';

  interface Props {
    prose: Prose;
    deck: DeckLook;
  }
  const { prose, deck }: Props = $props();

  $effect(() => {
    if (!isBuiltIn(deck.id) && !untrustedProse.component) void untrustedProse.load();
  });
</script>

{#if isBuiltIn(deck.id)}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- rendered by our own build -->
  <div class="prose">{@html prose.html}</div>
{:else if untrustedProse.component}
  {#if prose.html}<untrustedProse.component {prose} style={deck.style} />{/if}
{:else if untrustedProse.hasFailed}
  <p class="muted" role="alert">This text did not load. Check the connection, then reload.</p>
{/if}
