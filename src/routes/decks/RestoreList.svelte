<script lang="ts">
  import type { Snippet } from 'svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import { counted } from '$lib/ui/words';

  interface Props {
    items: { id: string; name: () => string }[];
    restore: (id: string) => Promise<void>;
    /** Another button for each item. */
    beside?: Snippet<[id: string, name: string]>;
  }
  const { items, restore, beside }: Props = $props();

  const AT_A_TIME = 20;
  const saving = new Saving();
  let shown = $state(AT_A_TIME);
</script>

<div class="stack">
  {#if saving.failure}<Failure title="Nothing was restored" cause={saving.failure} />{/if}
  {#each items.slice(0, shown) as { id, name } (id)}
    <div class="row">
      <span>{name()}</span>
      <button
        class="button"
        aria-label="Restore {name()}"
        disabled={saving.isBusy}
        onclick={() => saving.run(() => restore(id))}
      >
        Restore
      </button>
      {@render beside?.(id, name())}
    </div>
  {/each}
  {#if items.length > shown}
    <button class="button" onclick={() => (shown += AT_A_TIME)}>
      {counted(items.length - shown, 'more', 'more')}
    </button>
  {/if}
</div>

<style>
  span {
    flex: 1 1 4em;
    min-width: 0;
  }
</style>
