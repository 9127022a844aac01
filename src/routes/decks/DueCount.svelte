<script lang="ts">
  import { Live } from '$lib/ui/state/live.svelte';
  import { readToday } from '$lib/storage/study/day';

  const { deckId }: { deckId: string } = $props();
  const stableId = $derived(deckId);
  const today = new Live(readToday, () => stableId);
  const plan = $derived(today.value?.plan);
</script>

{#if plan}
  {@const isAllNew = plan.total > 0 && plan.total === plan.counts.newCards}
  <strong class:urgent={plan.total > 0 && !isAllNew} data-due>{plan.total}</strong>
  <span class="muted">{isAllNew ? 'new' : 'today'}</span>
{/if}

<style>
  strong {
    display: block;
    color: var(--muted);
    font-size: 1.125rem;
    line-height: 1.1;
  }

  .urgent {
    color: var(--accent);
  }

  span {
    display: block;
    line-height: 1.2;
  }
</style>
