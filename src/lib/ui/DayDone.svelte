<!-- @component Says that nothing is due, and when cards come again. -->
<script lang="ts">
  import type { DayPlan } from '../scheduling/queue';
  import { allowMore, type StoredDay } from '../storage/study/day';
  import { describeStorageError } from '../storage/database/storage-error';
  import { address } from '../device/addresses';
  import Failure from './Failure.svelte';
  import Icon from './Icon.svelte';
  import { counted, describeDue } from './words';

  const MORE = 10;
  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
  const { answers, tookMs } = $derived(day.tally);
  const more = $derived(Math.min(MORE, plan.backlog || day.load.newCards));
  let failure = $state('');

  async function studyMore(): Promise<void> {
    try {
      await allowMore(day, plan.backlog > 0 ? 'reviews' : 'newCards', more);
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
  {#if more > 0}
    <button class="button" onclick={studyMore}>{more} more</button>
  {/if}
  {#if failure}<Failure title="No cards were added" cause={failure} />{/if}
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
