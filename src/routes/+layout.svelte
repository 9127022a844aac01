<script lang="ts">
  import '$lib/ui/styles/tokens.css';
  import '$lib/ui/styles/base.css';
  import '$lib/ui/styles/prose.css';
  import { onMount, type Snippet } from 'svelte';
  import { removeSketch } from '$lib/device/opening';
  import { storageReady } from '$lib/device/startup';
  import type { Opening, Sketch } from '$lib/storage/study/opening';

  const { children }: { children: Snippet } = $props();

  onMount(removeSketch);

  const sketchCard = async (opening: Opening): Promise<Sketch | null> =>
    (await import('./study/sketch/sketch-card')).sketchCard(opening);

  // The first screen goes first. Its own error state reports a storage failure.
  const BACKGROUND_DELAY_MS = 300;
  onMount(async () => {
    await storageReady().catch(() => {});
    setTimeout(
      async () => (await import('$lib/device/background')).startBackgroundWork(sketchCard),
      BACKGROUND_DELAY_MS,
    );
  });
</script>

{@render children()}
