<!-- @component The current topic and the streak. -->
<script lang="ts">
  import { readStanding } from '$lib/storage/study/standing';
  import { Live } from '$lib/ui/state/live.svelte';
  import { counted } from '$lib/ui/words';

  // No state for loading or failure: the day's cards above are right without it.
  const standing = new Live(() => readStanding(Date.now()));
  const { topic, streak } = $derived(standing.value ?? { topic: null, streak: 0 });
</script>

{#if topic || streak > 0}
  <dl class="panel">
    {#if topic}
      <div>
        <dt class="muted small">Current topic</dt>
        <dd data-topic>{topic}</dd>
      </div>
    {/if}
    {#if streak > 0}
      <div>
        <dt class="muted small">Streak</dt>
        <dd data-streak>{counted(streak, 'day')}</dd>
      </div>
    {/if}
  </dl>
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px var(--gap);
    margin: 0;
  }

  div:first-child {
    flex: 1 1 10em;
  }

  dd {
    margin: 0;
    font-weight: 600;
  }
</style>
