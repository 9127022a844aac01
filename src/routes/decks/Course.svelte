<!-- @component The built-in decks. They fold away, for a learner who comes for their own. -->
<script lang="ts">
  import type { ListedDeck } from '$lib/storage/decks/deck-list';
  import { readChoice, saveChoice } from '$lib/device/device-choices';
  import DeckList from './DeckList.svelte';

  const { decks }: { decks: ListedDeck[] } = $props();
  let isOpen = $state(readChoice('course') === 'open');

  function toggle(): void {
    isOpen = !isOpen;
    saveChoice('course', isOpen ? 'open' : 'folded');
  }
</script>

<section class="stack" aria-labelledby="course">
  <div class="heading">
    <h2 id="course">The course</h2>
    <button class="button quiet small" aria-describedby="course" onclick={toggle}>
      {isOpen ? 'Hide' : 'Show'}
    </button>
  </div>
  {#if isOpen}
    <DeckList {decks} isNumbered />
    <p class="muted small">
      The count is what studying that deck alone gives today. These decks share one day's study.
    </p>
  {/if}
</section>

<style>
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-block: -8px;
  }
</style>
