<!-- @component Opens a program in the editor: the one given, or the first that some HTML shows. -->
<script lang="ts">
  import type { Source } from '../../cards/card';
  import { cardInView } from './card-in-view';

  const given: Source | { html: string } = $props();
  const view = cardInView();
</script>

{#if !('html' in given) || /<pre(?:(?!<\/pre)[^])*"c-k"/.test(given.html)}
  <button
    type="button"
    class="button small"
    style="justify-self: start"
    onclick={async () => (await import('./open-sheet')).tryIt({ ...given }, view?.())}
  >
    Try it
  </button>
{/if}
