<script lang="ts">
  import { goto } from '$app/navigation';
  import type { DayPlan } from '$lib/scheduling/queue';
  import type { StoredDay } from '$lib/storage/study/day';
  import { address } from '$lib/device/addresses';
  import DayDone from '$lib/ui/DayDone.svelte';

  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
  const counts = $derived([
    { name: 'New', count: plan.counts.newCards },
    { name: 'Learning', count: plan.counts.learning },
    { name: 'Review', count: plan.counts.reviews },
  ]);
</script>

<section class="panel stack">
  {#if plan.total === 0}
    <DayDone {day} {plan} />
  {:else}
    <p class="total">
      <strong data-due>{plan.total}</strong>
      {plan.total === 1 ? 'card' : 'cards'} for today
    </p>
    <dl>
      {#each counts as { name, count } (name)}
        <div>
          <dt class="muted small">{name}</dt>
          <dd data-count={name.toLowerCase()}>{count}</dd>
        </div>
      {/each}
    </dl>
    <button class="button primary large" onclick={() => goto(address('/study'))}>Study</button>
  {/if}
</section>
{#if plan.backlog > 0}
  {#await import('./CatchUp.svelte') then { default: CatchUp }}<CatchUp />{/await}
{/if}

<style>
  .panel {
    gap: var(--gap);
    padding-block: 20px;
  }

  .total {
    font-size: 1.125rem;
  }

  strong {
    margin-right: 4px;
    font-size: 3rem;
    line-height: 1;
    letter-spacing: -0.03em;
  }

  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    margin: 0;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }

  dd {
    margin: 0;
    font-size: 1.25rem;
    font-weight: 600;
  }
</style>
