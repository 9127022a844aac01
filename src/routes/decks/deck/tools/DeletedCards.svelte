<script lang="ts">
  import { cardName } from '$lib/rendering/card-summary';
  import { listDeletedCards, setCardDeleted } from '$lib/storage/decks/own-decks';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import RestoreList from '../../RestoreList.svelte';

  const { deckId }: { deckId: string } = $props();
  const deleted = new Live(listDeletedCards, () => deckId);
</script>

<Loaded live={deleted}>
  {#snippet children(rows)}
    {#if rows.length === 0}
      <p class="muted">
        None. A card that you delete, or that an import removes, can be restored here.
      </p>
    {:else}
      <RestoreList
        items={rows.map(({ key, card }) => ({ id: key, name: () => cardName(card) }))}
        restore={(key) => setCardDeleted(key, false)}
      />
    {/if}
  {/snippet}
</Loaded>
