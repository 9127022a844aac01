<script lang="ts">
  import { describeSpan } from '$lib/device/sync/sync-words';
  import { MINUTE_MS } from '$lib/scheduling/study-day';
  import type { SyncStatus } from '$lib/storage/sync/sync-state';
  import { counted } from '$lib/ui/words';

  const { status, place }: { status: SyncStatus; place: string } = $props();
  const CLOCK_SLACK_MS = 10 * MINUTE_MS;
  const NAMES_SHOWN = 20;
  const { skipped, clockAheadMs = 0, isPublic } = $derived(status);
  const unread = $derived([
    {
      names: skipped?.damaged ?? [],
      noun: 'damaged file',
      more: 'A device that has what they held sends it again once they are deleted.',
    },
    {
      names: skipped?.foreign ?? [],
      noun: 'foreign file',
      more: 'They were made with another pairing code, or not by Outlives.',
    },
  ]);
</script>

{#if isPublic}
  <p class="small">
    <b>This {place} is public.</b> Your data in it is encrypted, but anyone can see when you study. Make
    it private.
  </p>
{/if}
{#if Math.abs(clockAheadMs) > CLOCK_SLACK_MS}
  <p class="small">
    <b>This device’s clock is wrong:</b>
    {describeSpan(Math.abs(clockAheadMs))}
    {clockAheadMs > 0 ? 'ahead of' : 'behind'} the server’s. Set the date and time.
  </p>
{/if}
{#if skipped?.newer.length}
  <p class="small">
    <b>Another device has a newer version of Outlives.</b> Its changes are kept, and arrive once you update
    this one.
  </p>
{/if}
{#each unread.filter(({ names }) => names.length > 0) as { names, noun, more } (noun)}
  <details class="small">
    <summary>Skipped {counted(names.length, noun)}</summary>
    <p>{more}</p>
    <ul>
      {#each names.slice(0, NAMES_SHOWN) as name, at (at)}<li><code>{name}</code></li>{/each}
    </ul>
  </details>
{/each}

<style>
  ul {
    margin-bottom: 0;
    padding-left: 20px;
  }
</style>
