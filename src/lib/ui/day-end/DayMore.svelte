<!-- @component What follows a finished day: the offer of more, and what the day earned. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { address } from '../../device/addresses';
  import type { DayPlan } from '../../scheduling/queue';
  import type { StoredDay } from '../../storage/study/day';
  import { allowMore, moreFor, readSoonestKeys } from '../../storage/study/more';
  import DayEarned from './DayEarned.svelte';
  import Failure from '../Failure.svelte';
  import { Saving } from '../state/saving.svelte';

  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
  const more = $derived(moreFor(day, plan));
  const saving = new Saving();

  async function studyMore(): Promise<void> {
    if (more.cards > 0) return allowMore(more);
    // With every card met and none due, more is practice, which moves no due date.
    const cards = JSON.stringify(await readSoonestKeys(day.load.scope));
    await goto(address('/study', { practice: 'cards', cards }));
  }
</script>

{#if more.cards > 0 || Object.keys(day.load.dueByDay).length > 0}
  <button class="button" onclick={() => saving.run(studyMore)}>
    {more.isCounted ? `${more.cards} more` : 'More'}
  </button>
{/if}
{#if saving.failure}<Failure title="No cards were added" cause={saving.failure} />{/if}
<DayEarned scope={day.load.scope} />
