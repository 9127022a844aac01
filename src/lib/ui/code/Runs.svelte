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
    /* In longhands, because WebKit drops a shorthand that names more than the line. */
    text-decoration-line: underline;
    text-decoration-color: var(--accent);
    text-decoration-thickness: 2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.4em;
  }

  .primary {
    text-decoration-line: underline;
    text-decoration-style: wavy;
    text-decoration-color: var(--wrong);
    text-decoration-thickness: 1.5px;
    text-underline-offset: 0.3em;
  }
</style>
