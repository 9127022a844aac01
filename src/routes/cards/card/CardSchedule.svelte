<script lang="ts">
  import type { Moment } from '$lib/scheduling/study-day';
  import type { CardRecord } from '$lib/storage/log/card-record';
  import { scheduleFacts } from './record-words';

  const { record, now }: { record: CardRecord; now: Moment } = $props();
</script>

<dl>
  {#each scheduleFacts(record.queued, record.settings, now) as [name, value] (name)}
    <div>
      <dt class="muted small">{name}</dt>
      <dd data-fact={name}>{value}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(7rem, 1fr));
    gap: 8px 12px;
    margin: 0;
  }

  dd {
    margin: 0;
    font-weight: 600;
  }
</style>
