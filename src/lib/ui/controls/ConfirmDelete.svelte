<script lang="ts">
  import type { Snippet } from 'svelte';
  import Failure from '../Failure.svelte';
  import { Saving } from '../state/saving.svelte';
  import Sheet from '../Sheet.svelte';

  interface Props {
    label: string;
    question: string;
    remove: () => Promise<void>;
    /** What follows from it. */
    children: Snippet;
  }
  const { label, question, remove, children }: Props = $props();
  const saving = new Saving();
  let isAsking = $state(false);
</script>

<button class="button danger" aria-haspopup="dialog" onclick={() => (isAsking = true)}>
  {label}
</button>

{#if isAsking}
  <Sheet title={question} onclose={() => (isAsking = false)}>
    <p>{@render children()}</p>
    {#if saving.failure}<Failure title="Nothing was deleted" cause={saving.failure} />{/if}
    <div class="row">
      <button class="button" onclick={() => (isAsking = false)}>Keep</button>
      <button
        class="button danger"
        disabled={saving.isBusy}
        onclick={async () => (isAsking = !(await saving.run(remove)))}
      >
        Delete
      </button>
    </div>
  </Sheet>
{/if}

<style>
  .row {
    margin-top: 8px;
  }

  .row .button {
    flex: 1;
  }
</style>
