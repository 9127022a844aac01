<!-- @component A further scene. It is drawn only on request, since to read it is to spoil it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SceneName } from '../../cards/card';

  const { scene, children }: { scene: SceneName; children: Snippet } = $props();
  let isOpen = $state(false);
</script>

<details bind:open={isOpen} data-scene={scene.id}>
  <summary>Scene: {scene.title}</summary>
  {#if isOpen}<div class="stack">{@render children()}</div>{/if}
</details>

<style>
  summary {
    padding-block: 10px;
  }
</style>
