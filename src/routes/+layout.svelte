<script lang="ts">
  import '$lib/ui/styles/tokens.css';
  import '$lib/ui/styles/base.css';
  import '$lib/ui/styles/prose.css';
  import { onMount, type Snippet } from 'svelte';
  import { storageReady } from '$lib/device/startup';

  const { children }: { children: Snippet } = $props();

  // The first screen goes first. Its own error state reports a storage failure.
  const BACKGROUND_DELAY_MS = 300;
  onMount(async () => {
    await storageReady().catch(() => {});
    setTimeout(
      async () => (await import('$lib/device/background')).startBackgroundWork(),
      BACKGROUND_DELAY_MS,
    );
  });
</script>

{@render children()}
