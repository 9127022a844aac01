<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { localMoment } from '$lib/scheduling/study-day';
  import { address } from '$lib/device/addresses';
  import { readChoice, saveChoice } from '$lib/device/device-choices';
  import Failure from '$lib/ui/Failure.svelte';
  import SaveFile from '$lib/ui/controls/SaveFile.svelte';
  import Section from '$lib/ui/Section.svelte';

  let time = $state(readChoice('reminder-time'));
  let file = $state.raw<ComponentProps<typeof SaveFile>['file']>();
  let failure = $state('');

  async function make(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!/^\d\d:\d\d/.test(time)) {
      failure = 'Choose a time of day first.';
      return;
    }
    try {
      const { reminderCalendar } = await import('./reminder-calendar');
      const url = location.origin + address('/');
      const bytes = new TextEncoder().encode(
        reminderCalendar(time, url, localMoment(Date.now(), 0)),
      );
      [file, failure] = [{ bytes, fileName: 'outlives-reminder.ics', type: 'text/calendar' }, ''];
      saveChoice('reminder-time', time);
    } catch {
      failure = 'Part of Outlives did not load. Check the connection, then try again.';
    }
  }
</script>

<Section title="Daily reminder">
  <p class="muted small">
    Outlives has no server to send reminders, but your calendar can. Make the file, then open it to
    add a daily event with an alarm.
  </p>
  <form class="row" novalidate onsubmit={make}>
    <input
      type="time"
      aria-label="Reminder time"
      bind:value={time}
      oninput={() => (file = undefined)}
    />
    <button class="button">Make the file</button>
  </form>
  {#if failure}<Failure title="No reminder was made" cause={failure} />{/if}
  {#if file}<SaveFile {file} />{/if}
</Section>

<style>
  button {
    flex: 1;
    padding-inline: 8px;
  }
</style>
