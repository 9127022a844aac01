<script lang="ts">
  import { readSettings } from '$lib/storage/preferences';
  import { Live } from '$lib/ui/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import NumberField from './NumberField.svelte';
  import Section from './Section.svelte';

  const stored = new Live(readSettings);
</script>

<Section title="Schedule">
  <Loaded live={stored}>
    {#snippet children(settings)}
      <NumberField name="newPerDay" value={settings.newPerDay} />
      <NumberField name="retention" value={settings.retention} />
      <NumberField name="reviewsPerDay" value={settings.reviewsPerDay} />
      <NumberField name="rolloverHour" value={settings.rolloverHour} />
    {/snippet}
  </Loaded>
</Section>
