<script lang="ts">
  import { MemoryModel } from '$lib/scheduling/memory-model';
  import { planDay } from '$lib/scheduling/queue';
  import { readDay } from '$lib/storage/day';
  import { Live } from '$lib/ui/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import DueToday from './DueToday.svelte';
  import OfflineStatus from './OfflineStatus.svelte';
  import Welcome from './Welcome.svelte';

  const today = new Live(async () => {
    const day = await readDay(Date.now());
    return { day, plan: planDay(day, day.now, new MemoryModel(day.settings)) };
  });
</script>

<Screen title="Today">
  <Loaded live={today}>
    {#snippet children({ day, plan })}
      {#if day.load.seen === 0}<Welcome />{/if}
      <DueToday {day} {plan} />
      {#await import('./InstallHint.svelte') then { default: InstallHint }}<InstallHint />{/await}
    {/snippet}
  </Loaded>
  {#if today.value || today.error}
    {#await import('./TodayNotes.svelte').catch(() => null) then notes}
      {#if notes}<notes.default />{/if}
    {/await}
  {/if}
  <OfflineStatus />
</Screen>
