<script lang="ts">
  import type { Snippet } from 'svelte';

  const { figure, children }: { figure: string; children: Snippet } = $props();
</script>

<p><strong>{figure}</strong> {@render children()}</p>

<style>
  strong {
    margin-right: 2px;
    font-size: 2rem;
    line-height: 1;
    letter-spacing: -0.03em;
  }
</style>
