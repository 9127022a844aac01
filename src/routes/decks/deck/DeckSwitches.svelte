<script lang="ts">
  import { switchDecks, type ListedDeck } from '$lib/storage/decks/deck-list';
  import { setDeckOff } from '$lib/storage/decks/decks';
  import Failure from '$lib/ui/Failure.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import { counted } from '$lib/ui/words';

  const { listed, earlier }: { listed: ListedDeck; earlier: ListedDeck[] } = $props();
  const { deck, isOff } = $derived(listed);
  const startsHere = $derived(!isOff && earlier.every((other) => other.isOff));
  const those = $derived(
    earlier.length === 1 ? 'the earlier deck' : `the ${counted(earlier.length, 'earlier deck')}`,
  );
  const saving = new Saving();

  function toggleStart(): Promise<boolean> {
    const others = earlier.map((other) => ({ deckId: other.deck.id, isOff: !startsHere }));
    return saving.run(() => switchDecks([...others, { deckId: deck.id, isOff: false }]));
  }
</script>

<section class="panel stack" aria-label="Daily study">
  {#if earlier.length > 0}
    <p class="small" role="status">
      {#if startsHere}
        Your course starts here, with {those} switched off.
      {:else}
        Know what comes before? Start here switches off {those}, reviews included. You can switch
        back at any time.
      {/if}
    </p>
    <button class="button" onclick={toggleStart}>
      {startsHere ? `Switch ${those} back on` : 'Start here'}
    </button>
  {/if}
  <p class="small">
    {isOff
      ? 'Switch this deck on to have it in your daily study again.'
      : 'A deck that is switched off stays out of your daily study, and keeps its progress.'}
  </p>
  <button
    class="button"
    class:primary={isOff}
    onclick={() => saving.run(() => setDeckOff(deck.id, !isOff))}
  >
    {isOff ? 'Switch on' : 'Switch off'}
  </button>
  {#if saving.failure}<Failure title="Nothing was switched" cause={saving.failure} />{/if}
</section>

<style>
  .button + p {
    margin-top: 4px;
    padding-top: var(--gap);
    border-top: 1px solid var(--line);
  }
</style>
