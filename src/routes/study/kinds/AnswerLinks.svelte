<!-- @component Loads `ProgramLinks` with an answer, so that it is no part of the first script. -->
<script lang="ts">
  import type { Edition } from '$lib/cards/card';

  const { text, edition }: { text: string; edition: Edition } = $props();
</script>

{#await import('$lib/ui/code/ProgramLinks.svelte').catch(() => null) then links}
  {#if links}<links.default {text} {edition} />{/if}
{/await}
