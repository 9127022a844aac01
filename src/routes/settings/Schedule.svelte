<script lang="ts">
  import { readSettings } from '$lib/storage/database/preferences';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Section from '$lib/ui/Section.svelte';
  import NumberField from './NumberField.svelte';
  import Workload from './Workload.svelte';

  const stored = new Live(readSettings);
</script>

<Section title="Schedule">
  <Loaded live={stored}>
    {#snippet children(settings)}
      <NumberField name="newPerDay" value={settings.newPerDay} />
      <NumberField name="retention" value={settings.retention} />
      <Workload />
      <NumberField name="reviewsPerDay" value={settings.reviewsPerDay} />
      <NumberField name="rolloverHour" value={settings.rolloverHour} />
    {/snippet}
  </Loaded>
</Section>
