<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { describeLastSync, hasFailedForDays } from '$lib/device/sync/sync-words';
  import type { SyncStatus } from '$lib/storage/sync/sync-state';

  const { status }: { status: SyncStatus } = $props();
  const last = $derived(describeLastSync(status, Date.now()));
</script>

{#if hasFailedForDays(status, Date.now())}
  <section class="panel stack" aria-label="Sync trouble">
    <p><b>Sync has been failing for days.</b> {status.failure?.message} {last}.</p>
    <div class="row"><a class="button" href={address('/sync')}>Open Sync</a></div>
  </section>
{:else}
  <p class="last small"><a class="muted" href={address('/sync')}>{last}</a></p>
{/if}

<style>
  .last {
    text-align: center;
  }

  .last a {
    display: inline-block;
    padding: 12px;
    text-decoration: none;
  }
</style>
