<!-- @component Says that nothing is due, what the day earned, and when cards come again. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import type { DayPlan } from '../scheduling/queue';
  import type { StoredDay } from '../storage/study/day';
  import { allowMore, moreFor, readSoonestKeys } from '../storage/study/more';
  import { describeStorageError } from '../storage/database/storage-error';
  import { address } from '../device/addresses';
  import Failure from './Failure.svelte';
  import Icon from './Icon.svelte';
  import { counted, describeDue } from './words';

  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
  const { answers, tookMs } = $derived(day.tally);
  const more = $derived(moreFor(day, plan));
  let failure = $state('');

  async function studyMore(): Promise<void> {
    try {
      if (more.cards > 0) return await allowMore(more);
      // With every card met and none due, more is practice, which moves no due date.
      const cards = JSON.stringify(await readSoonestKeys(day.load.scope));
      await goto(address('/study', { practice: 'cards', cards }));
    } catch (error) {
      failure = describeStorageError(error);
    }
  }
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
  {#if more.cards > 0 || Object.keys(day.load.dueByDay).length > 0}
    <button class="button" onclick={studyMore}>
      {more.isCounted ? `${more.cards} more` : 'More'}
    </button>
  {/if}
  {#if failure}<Failure title="No cards were added" cause={failure} />{/if}
  {#await import('./DayEarned.svelte').catch(() => null) then earned}
    {#if earned}<earned.default scope={day.load.scope} />{/if}
  {/await}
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
