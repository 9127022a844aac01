<script lang="ts">
  import { listDeletedDecks, setDeckDeleted } from '$lib/storage/decks/own-decks';
  import { Live } from '$lib/ui/state/live.svelte';
  import RestoreList from './RestoreList.svelte';

  const decks = new Live(listDeletedDecks);
</script>

{#if decks.value?.length}
  <details>
    <summary>Deleted decks ({decks.value.length})</summary>
    <RestoreList
      items={decks.value.map(({ id, title }) => ({ id, name: () => title }))}
      restore={(id) => setDeckDeleted(id, false)}
    />
  </details>
{/if}
