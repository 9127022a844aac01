<script lang="ts">
  import { connectTo } from '$lib/device/sync/syncing.svelte';
  import type { Connection } from '$lib/storage/sync/sync-state';
  import { readPairingCode } from '$lib/sync/pairing-code';
  import Failure from '$lib/ui/Failure.svelte';
  import Field from './Field.svelte';

  interface Props {
    /** The code is sound, but the remote no longer takes its credentials. */
    onrefused?: (connection: Connection) => void;
    onconnected?: () => void;
  }
  const { onrefused, onconnected }: Props = $props();
  let code = $state('');
  let failure = $state('');
  let isBusy = $state(false);
  let isScanning = $state(false);

  async function join(): Promise<void> {
    [isBusy, isScanning, failure] = [true, false, ''];
    try {
      const connection = readPairingCode(code);
      const refusal = await connectTo(connection, true);
      if (refusal && ['credentials', 'rights', 'missing'].includes(refusal.cause))
        onrefused?.(connection);
      if (refusal) failure = refusal.message;
      else onconnected?.();
    } catch (error) {
      failure = (error as Error).message;
    }
    isBusy = false;
  }
</script>

<form class="stack" onsubmit={(event) => (event.preventDefault(), join())}>
  <p class="muted small">
    On a device that syncs, choose <i>Pair a device</i>. What is here is merged with what is there.
  </p>
  {#if isScanning}
    {#await import('./Scanner.svelte') then { default: Scanner }}
      <Scanner
        onscanned={(text) => ((code = text), join())}
        onfailed={(cause) => ([failure, isScanning] = [cause, false])}
      />
    {/await}
  {/if}
  <Field label="Pairing code" isSecret bind:value={code} />
  {#if failure}<Failure title="Not joined" cause={failure} />{/if}
  <div class="row">
    <button class="button" disabled={isBusy}>{isBusy ? 'Testing…' : 'Join'}</button>
    <button
      type="button"
      class="button"
      disabled={isBusy}
      onclick={() => ([isScanning, failure] = [!isScanning, ''])}
    >
      {isScanning ? 'Stop scanning' : 'Scan a QR code'}
    </button>
  </div>
</form>
