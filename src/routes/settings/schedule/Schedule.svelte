<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { DEFAULT_SETTINGS } from '$lib/scheduling/settings';
  import { readSettings } from '$lib/storage/database/preferences';
  import { saveSetting } from '$lib/storage/study/save-setting';
  import Checkbox from '$lib/ui/controls/Checkbox.svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import { Live } from '$lib/ui/state/live.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Section from '$lib/ui/Section.svelte';
  import NumberField from '../NumberField.svelte';
  import CourseForecast from './CourseForecast.svelte';
  import Workload from './Workload.svelte';

  const stored = new Live(readSettings);
  const saving = new Saving();
  const wasLimited = $derived(stored.value?.minutesPerDay === null);
  let isLimited = $derived(wasLimited);

  async function switchCourse(): Promise<void> {
    const minutes = wasLimited ? DEFAULT_SETTINGS.minutesPerDay : null;
    if (!(await saving.run(() => saveSetting('minutesPerDay', minutes)))) isLimited = wasLimited;
  }
</script>

<Section title="Schedule">
  <Loaded live={stored}>
    {#snippet children(settings)}
      <NumberField name="minutesPerDay" value={settings.minutesPerDay} />
      <CourseForecast />
      <a class="button" href={address('/study/level')}>Find my level</a>

      <h3>Daily limits for your own decks</h3>
      <NumberField name="newPerDay" value={settings.newPerDay} />
      <NumberField name="reviewsPerDay" value={settings.reviewsPerDay} />
      <Workload />
      <Checkbox
        label="Use these limits for the course too"
        hint="In place of its minutes. The course is still counted apart."
        bind:checked={isLimited}
        onchange={switchCourse}
      />
      {#if saving.failure}<Failure title="This was not saved" cause={saving.failure} />{/if}

      <h3>All decks</h3>
      <NumberField name="retention" value={settings.retention} />
      <NumberField name="rolloverHour" value={settings.rolloverHour} />
    {/snippet}
  </Loaded>
</Section>

<style>
  h3 {
    margin: 4px 0 0;
    padding-top: var(--gap);
    border-top: 1px solid var(--line);
    color: var(--muted);
    font-size: 0.9375rem;
  }
</style>
