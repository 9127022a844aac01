<script lang="ts">
  import type { Run } from './code-lines';

  const { runs }: { runs: Run[] } = $props();
</script>

{#each runs as { text, colour, underline }, at (at)}<span
    class={[`c-${colour}`, underline]}
    data-underline={underline}
  >
    {text}
  </span>{/each}

<style>
  .primary,
  .secondary {
    text-decoration: underline solid var(--accent) 2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.4em;
  }

  .primary {
    text-decoration: underline wavy var(--wrong) 1.5px;
    text-underline-offset: 0.3em;
  }
</style>
