<script lang="ts">
  import { goto } from '$app/navigation';
  import type { DayPlan } from '$lib/scheduling/queue';
  import type { StoredDay } from '$lib/storage/study/day';
  import { address } from '$lib/device/addresses';
  import DayEnd from '$lib/ui/DayEnd.svelte';

  const { day, plan, isNewcomer }: { day: StoredDay; plan: DayPlan; isNewcomer: boolean } =
    $props();
  const tracks = $derived(
    [plan.course, plan.own].filter(
      ({ steps, reviews, newCards }) => steps[0] ?? reviews[0] ?? newCards[0],
    ),
  );
  // The budget needs no catching up: the days stay as long as they were.
  const behind = $derived(
    plan.own.backlog ? 'own' : plan.course.backlog && !day.settings.minutesPerDay ? 'course' : null,
  );
  const counts = $derived([
    { name: 'New', count: plan.counts.newCards },
    { name: 'Learning', count: plan.counts.learning },
    { name: 'Review', count: plan.counts.reviews },
  ]);
</script>

<section class="panel stack">
  {#if plan.total === 0}
    <DayEnd {day} {plan} />
  {:else}
    <div>
      <p class="total">
        <strong data-due>{plan.total}</strong>
        {plan.total === 1 ? 'card' : 'cards'} for today
      </p>
      <!-- Its lines have their room from the start, so that Study does not move. -->
      <div style:min-height="{tracks.length * 1.5}em">
        {#await import('./Minutes.svelte').catch(() => null) then minutes}
          {#if minutes}<minutes.default {day} {plan} />{/if}
        {/await}
      </div>
    </div>
    <dl>
      {#each counts as { name, count } (name)}
        <div>
          <dt class="muted small">{name}</dt>
          <dd data-count={name.toLowerCase()}>{count}</dd>
        </div>
      {/each}
    </dl>
    <button
      class="button large"
      class:primary={!isNewcomer}
      onclick={() => goto(address('/study'))}
    >
      Study
    </button>
  {/if}
</section>
{#if plan.total > 0 && !isNewcomer}
  {#await import('./Standing.svelte').catch(() => null) then standing}
    {#if standing}<standing.default />{/if}
  {/await}
{/if}
{#if behind}
  {#await import('./CatchUp.svelte') then { default: CatchUp }}<CatchUp track={behind} />{/await}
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
    display: flex;
    flex-wrap: wrap;
    gap: 4px 12px;
    margin: 0;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }

  dl div {
    flex: 1;
  }

  dd {
    margin: 0;
    font-size: 1.25rem;
    font-weight: 600;
  }
</style>
