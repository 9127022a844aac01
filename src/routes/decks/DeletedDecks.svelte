<script lang="ts">
  import { listDeletedDecks, setDeckDeleted } from '$lib/storage/decks/own-decks';
  import { removeDeck } from '$lib/storage/decks/remove-deck';
  import ConfirmDelete from '$lib/ui/controls/ConfirmDelete.svelte';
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
    >
      {#snippet beside(id, title)}
        <ConfirmDelete
          label="Remove for good"
          question="Remove “{title}” for good?"
          remove={() => removeDeck(id)}
        >
          This frees the storage of its cards and pictures, here and on every device that you sync
          or merge with. No backup brings them back. Your past answers still count in Progress.
        </ConfirmDelete>
      {/snippet}
    </RestoreList>
  </details>
{/if}
