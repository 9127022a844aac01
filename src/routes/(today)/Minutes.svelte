<script lang="ts">
  import { minutesLeft } from '$lib/scheduling/budget/minutes-left';
  import { TRACKS } from '$lib/scheduling/day-snapshot';
  import type { DayPlan } from '$lib/scheduling/queue';
  import type { StoredDay } from '$lib/storage/study/day';
  import { describeMinutes } from '$lib/ui/forecast-words';

  const NAMES = { course: 'The course', own: 'Your own decks' };
  const { day, plan }: { day: StoredDay; plan: DayPlan } = $props();
  const minutes = $derived(minutesLeft(day, plan));
</script>

{#each TRACKS.filter((track) => minutes[track] > 0) as track (track)}
  <p class="muted" data-minutes={track}>{NAMES[track]}: {describeMinutes(minutes[track])}</p>
{/each}
