<script lang="ts">
  import { readToday } from '$lib/storage/study/day';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import DueToday from './DueToday.svelte';
  import OfflineStatus from './OfflineStatus.svelte';
  import Welcome from './Welcome.svelte';

  const today = new Live(() => readToday());
</script>

<Screen title="Today">
  <Loaded live={today}>
    {#snippet children({ day, plan })}
      {@const isNewcomer = day.load.seen === 0 && !day.level && plan.own.unseen === 0}
      {#if isNewcomer}<Welcome />{/if}
      <DueToday {day} {plan} {isNewcomer} />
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
