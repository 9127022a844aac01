<script lang="ts">
  import type { Recording } from '$lib/scheduling/log';
  import { MemoryModel } from '$lib/scheduling/memory-model';
  import { localMoment } from '$lib/scheduling/study-day';
  import type { CardRecord } from '$lib/storage/log/card-record';
  import { newEntryId, record as append } from '$lib/storage/log/record';
  import { describeStorageError } from '$lib/storage/database/storage-error';
  import { address } from '$lib/device/addresses';
  import Failure from '$lib/ui/Failure.svelte';
  import Sheet from '$lib/ui/Sheet.svelte';

  const { record }: { record: CardRecord } = $props();
  const { key, schedule } = $derived(record.queued);
  const { flagged, suspended, phase } = $derived(schedule);
  let isAsking = $state(false);
  let outcome = $state('');
  let failure = $state('');

  async function act(action: Recording['action'], done: string): Promise<void> {
    isAsking = false;
    const { settings } = record;
    const now = localMoment(Date.now(), settings.rolloverHour);
    try {
      await append({ id: newEntryId(), cardKey: key, action, now }, new MemoryModel(settings));
      [outcome, failure] = [done, ''];
    } catch (error) {
      [outcome, failure] = ['', describeStorageError(error)];
    }
  }

  const flag = (): Promise<void> =>
    act({ type: 'flag', on: !flagged }, flagged ? 'The flag is gone.' : 'Flagged.');
  const suspend = (): Promise<void> =>
    act(
      { type: 'suspend', on: !suspended },
      suspended ? 'Back in your study.' : 'Suspended: it stays out of your study.',
    );
</script>

<div class="row">
  <button class="button small" onclick={flag}>{flagged ? 'Unflag' : 'Flag'}</button>
  <button class="button small" onclick={suspend}>{suspended ? 'Unsuspend' : 'Suspend'}</button>
  <a
    class="button small"
    href={address('/study', { practice: 'cards', cards: JSON.stringify([key]) })}
  >
    Practise
  </a>
  <button class="button small danger" disabled={phase === 'new'} onclick={() => (isAsking = true)}>
    Reset
  </button>
  <p class="muted small" role="status">{outcome}</p>
</div>
{#if failure}<Failure title="The card was not changed" cause={failure} />{/if}

{#if isAsking}
  <Sheet title="Reset this card?" onclose={() => (isAsking = false)}>
    <p>It becomes a new card, and its schedule starts again. Its history is kept.</p>
    <button class="button danger" onclick={() => act({ type: 'reset' }, 'The card is new again.')}>
      Reset the card
    </button>
  </Sheet>
{/if}

<style>
  .row {
    gap: 6px;
  }

  .row .button {
    flex: 1 1 auto;
    padding-inline: 4px;
  }

  p {
    width: 100%;
  }

  p:empty {
    margin-top: -6px;
  }
</style>
