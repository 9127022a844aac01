<!-- @component The box around a forecast, which is read out when a setting changes it. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Loaded from '$lib/ui/Loaded.svelte';

  interface Props {
    live: { value: T | undefined; error: string | null; reload: () => void };
    children: Snippet<[T]>;
    [marker: `data-${string}`]: boolean;
  }
  const { live, children, ...markers }: Props = $props();
</script>

<div aria-live="polite" {...markers}><Loaded {live} {children} /></div>

<style>
  div {
    display: grid;
    gap: 4px;
    padding: 12px;
    border-radius: 10px;
    background: var(--accent-wash);
  }
</style>
