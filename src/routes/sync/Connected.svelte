<script lang="ts">
  import { onMount } from 'svelte';
  import { describeLastSync } from '$lib/device/sync/sync-words';
  import { stopSyncing, syncing, syncNow } from '$lib/device/sync/syncing.svelte';
  import type { Connection, SyncStatus } from '$lib/storage/sync/sync-state';
  import Failure from '$lib/ui/Failure.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import JoinForm from './JoinForm.svelte';
  import Pairing from './Pairing.svelte';
  import RemoteForm from './RemoteForm.svelte';
  import SharedOrigin from './SharedOrigin.svelte';
  import Warnings from './Warnings.svelte';

  interface Props {
    connection: Connection;
    status: SyncStatus;
    unsent: number;
    reload: () => Promise<void>;
  }
  const { connection, status, unsent, reload }: Props = $props();
  const { remote } = $derived(connection);
  const leaving = new Saving();
  /** From 1, so that an old status is never shown as the outcome of the sync that opening this begins. */
  let runs = $state(1);
  let isPairing = $state(false);
  let isRenewing = $state(false);

  const isBusy = $derived(runs > 0 || syncing.pending > 0);
  const headline = $derived.by(() => {
    if (isBusy) return 'Syncing…';
    if (status.failure) return 'Not synced';
    if (status.skipped?.newer.length) return 'Waiting for an update';
    return unsent > 0 ? 'Changes are waiting to be sent' : 'Up to date';
  });

  async function run(): Promise<void> {
    runs++;
    await syncNow();
    await reload();
    runs--;
  }

  function renewed(): void {
    isRenewing = false;
    void run();
  }

  onMount(() => void run().then(() => runs--));
</script>

<div class="panel stack">
  <p role="status"><b>{headline}</b></p>
  {#if syncing.progress !== undefined}
    <progress value={syncing.progress} aria-label="Progress"></progress>
    <p class="muted small">
      You can study meanwhile. If you close Outlives, it goes on from here next time.
    </p>
  {/if}
  <p class="muted small">
    {describeLastSync(status, Date.now())}, with {remote.kind === 'git'
      ? remote.address
      : `${remote.bucket} at ${remote.endpoint}`}.
  </p>
  {#if status.failure && !isBusy}<Failure
      title="Your work is safe on this device"
      cause={status.failure.message}
    />{/if}
  <Warnings {status} place={remote.kind === 'git' ? 'repository' : 'bucket'} />
  <div class="row"><button class="button primary" onclick={run}>Sync now</button></div>
</div>

<Section title="Devices">
  <p>
    <b>Keep the pairing code,</b> in a password manager for one. If you lose your devices, it is the only
    way back in: nobody else has the key.
  </p>
  {#if isPairing}<Pairing {connection} />{/if}
  <div class="row">
    <button class="button" onclick={() => (isPairing = !isPairing)}>
      {isPairing ? 'Hide the code' : 'Pair a device'}
    </button>
  </div>
</Section>

<Section title="Access">
  <SharedOrigin />
  <details bind:open={isRenewing}>
    <summary>Enter new credentials</summary>
    {#if isRenewing}
      <div class="stack">
        <RemoteForm earlier={connection} onconnected={renewed} />
        <h3>Or take them from another device</h3>
        <JoinForm onconnected={renewed} />
      </div>
    {/if}
  </details>
  {#if leaving.failure}<Failure title="Sync is still on" cause={leaving.failure} />{/if}
  <p class="muted small">
    Disconnecting keeps all of your data, here and there. Coming back takes the pairing code.
  </p>
  <div class="row">
    <button
      class="button danger"
      disabled={leaving.isBusy}
      onclick={() => leaving.run(stopSyncing)}
    >
      Disconnect
    </button>
  </div>
</Section>
