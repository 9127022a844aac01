<script lang="ts">
  import { version } from '$app/environment';
  import { address } from '$lib/device/addresses';
  import { offline } from '$lib/device/offline.svelte';
  import Section from '$lib/ui/Section.svelte';
  import UpdateOffer from '$lib/ui/UpdateOffer.svelte';
  import { checkForUpdate } from '$lib/device/updates';

  let check = $state<'running' | 'done' | 'unreachable'>();
  const news = $derived.by(() => {
    if (offline.update === 'ready') return '';
    if (offline.update === 'downloading') return 'Downloading a new version…';
    if (check === 'running') return 'Checking…';
    if (check === 'unreachable') return 'The server could not be reached.';
    if (offline.update === 'failed')
      return 'A new version did not download whole. This one goes on working.';
    return check === 'done' ? 'This is the newest version.' : '';
  });

  async function runCheck(): Promise<void> {
    check = 'running';
    check = (await checkForUpdate()) ? 'done' : 'unreachable';
  }
</script>

<Section title="Version">
  <p>Outlives <span data-version>{version}</span></p>
  <UpdateOffer />
  {#if offline.status === 'ready' && offline.update !== 'ready'}
    <button class="button" disabled={check === 'running'} onclick={runCheck}>
      Check for updates
    </button>
  {/if}
  <p class="muted small" class:visually-hidden={!news} aria-live="polite">{news}</p>
  <a class="small" href={address('/licences.txt')} target="_blank">
    Licences of the libraries and the font
  </a>
</Section>
