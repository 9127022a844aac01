<!-- @component The loading and error states of a `Live` query, around what it shows. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Failure from './Failure.svelte';
  import Loading from './Loading.svelte';

  interface Props {
    live: { value: T | undefined; error: string | null; reload: () => void };
    children: Snippet<[T]>;
  }
  const { live, children }: Props = $props();
</script>

{#if live.error}
  <Failure title="Outlives could not read its data" cause={live.error} retry={live.reload} />
{:else if live.value === undefined}
  <Loading />
{:else}
  {@render children(live.value)}
{/if}
