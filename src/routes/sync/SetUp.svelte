<script lang="ts">
  import type { Connection } from '$lib/storage/sync/sync-state';
  import Section from '$lib/ui/Section.svelte';
  import JoinForm from './JoinForm.svelte';
  import RemoteForm from './RemoteForm.svelte';
  import SharedOrigin from './SharedOrigin.svelte';

  /** From a pairing code whose credentials no longer work. Its key still opens the files. */
  let outdated = $state.raw<Connection>();
</script>

<p>
  Keep your devices in step through storage that you already have. Everything is encrypted before it
  leaves this one.
</p>
<Section title="First device">
  <RemoteForm />
</Section>
<Section title="Another device">
  <JoinForm onrefused={(connection) => (outdated = connection)} />
  {#if outdated}
    <p>The code still opens your data. Give it new credentials:</p>
    {#key outdated}<RemoteForm earlier={outdated} />{/key}
  {/if}
</Section>
<SharedOrigin />
