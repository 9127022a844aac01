<script lang="ts">
  import type { Decisions } from '$lib/storage/import/import-readings';
  import { address } from '$lib/device/addresses';
  import Icon from '$lib/ui/Icon.svelte';
  import type { FileView } from './import-job';
  import Itemised from './Itemised.svelte';
  import { changedNothing, reportLines } from './report-lines';

  const { files, decisions }: { files: FileView[]; decisions: Decisions } = $props();
  const deckIds = $derived(files.flatMap(({ decks }) => decks.map(({ id }) => id)));
  const only = $derived(
    deckIds.length > 0 && deckIds.every((id) => id === deckIds[0]) ? deckIds[0] : null,
  );
</script>

<div class="panel stack" data-import-report>
  <h2 class="row">
    <Icon name="tick" />{changedNothing(files) ? 'Already imported: nothing changed' : 'Imported'}
  </h2>
  {#each files as file, at (at)}
    <div>
      <h3>{file.name}</h3>
      <ul>
        {#if file.failure}<li>Left out: {file.failure}</li>{/if}
        {#each reportLines(file, decisions) as line (line)}<li>{line}</li>{/each}
      </ul>
      <Itemised {file} />
    </div>
  {/each}
  <div class="row">
    <a class="button primary" href={address('/study', only ? { deck: only } : {})}>Study</a>
    {#if only}
      <a class="button" href={address('/decks/deck', { id: only })}>Open the deck</a>
    {:else}
      <a class="button" href={address('/decks')}>All decks</a>
    {/if}
  </div>
</div>

<style>
  h2 {
    flex-wrap: nowrap;
    color: var(--right);
  }

  h3 {
    overflow-wrap: anywhere;
  }

  ul {
    margin: 4px 0 0;
    padding-left: 1.2em;
  }

  .button {
    flex: 1;
  }
</style>
