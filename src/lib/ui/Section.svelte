<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children: Snippet } = $props();
  const titleId = $props.id();
</script>

<section class="panel stack" aria-labelledby={titleId}>
  <h2 id={titleId}>{title}</h2>
  {@render children()}
</section>
