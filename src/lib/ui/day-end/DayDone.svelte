<!-- @component Says that nothing is due, and when cards come again. -->
<script lang="ts">
  import type { DayPlan } from '../../scheduling/queue';
  import type { StoredDay } from '../../storage/study/day';
  import { address } from '../../device/addresses';
  import Icon from '../Icon.svelte';
  import { counted } from '../words';
  import { describeDue } from '../forecast-words';
  import DayMore from './DayMore.svelte';

  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
  const { answers, tookMs } = $derived(day.tally);
</script>

<div class="stack done">
  <span class="badge"><Icon name="tick" size={30} /></span>
  <h2>{answers > 0 ? 'Done for today' : 'Nothing is due'}</h2>
  <div role="status">
    {#if answers > 0}
      <p>
        {counted(answers, 'answer')} in {counted(
          Math.max(1, Math.round(tookMs / 60_000)),
          'minute',
        )}.
      </p>
    {/if}
    {#if plan.resumes}
      <p>The next cards come {describeDue(plan.resumes, day.now)}.</p>
    {:else}
      <p>No cards are waiting. <a href={address('/decks')}>Choose a deck</a> to go on.</p>
    {/if}
  </div>
  <DayMore {day} {plan} />
</div>

<style>
  .done {
    justify-items: center;
    text-align: center;
  }

  .badge {
    display: flex;
    padding: 14px;
    border-radius: 50%;
    background: var(--right-wash);
    color: var(--right);
  }

  h2 {
    font-size: 1.375rem;
  }

  [role='status'] {
    color: var(--muted);
  }
</style>
