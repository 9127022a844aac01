<script lang="ts">
  import type { LogEntry } from '$lib/scheduling/log';
  import Section from '$lib/ui/Section.svelte';
  import { describeEntry, describeMoment } from './record-words';

  const LATEST = 20;
  const { history }: { history: LogEntry[] } = $props();
  let showsAll = $state(false);
  const shown = $derived(history.slice(showsAll ? 0 : -LATEST).reverse());
</script>

<Section title="History">
  {#if history.length === 0}
    <p class="muted">You have not answered this card yet.</p>
  {:else}
    <ol class="stack">
      {#each shown as entry (entry.id)}
        {@const { what, details } = describeEntry(entry)}
        <li>
          <strong>{what}</strong>
          <span class="muted small">{describeMoment(entry)}</span>
          {#if details}<p class="muted small">{details}</p>{/if}
        </li>
      {/each}
    </ol>
    {#if shown.length < history.length}
      <button class="button" onclick={() => (showsAll = true)}>Show all {history.length}</button>
    {/if}
  {/if}
</Section>

<style>
  ol {
    gap: 8px;
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    column-gap: 8px;
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }

  li p {
    width: 100%;
  }
</style>
