<script lang="ts">
  import type { QueuedCard } from '$lib/scheduling/queued-card';
  import type { StoredDay } from '$lib/storage/study/day';
  import Icon from '$lib/ui/Icon.svelte';

  interface Props {
    day?: StoredDay;
    queued?: QueuedCard;
    onundo?: () => void;
    onmenu?: () => void;
  }
  const { day, queued, onundo, onmenu }: Props = $props();
</script>

<button class="button quiet" aria-keyshortcuts="U" disabled={!day?.undoCount} onclick={onundo}>
  <Icon name="undo" size={20} />Undo
</button>
{#if queued}
  <button
    class="button quiet"
    aria-label="Card options{queued.schedule.flagged ? ', flagged' : ''}"
    aria-haspopup="dialog"
    onclick={onmenu}
  >
    <Icon name={queued.schedule.flagged ? 'flag' : 'more'} />
  </button>
{/if}
