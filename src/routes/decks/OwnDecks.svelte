<script lang="ts">
  import type { ListedDeck } from '$lib/storage/decks/deck-list';
  import { address } from '$lib/device/addresses';
  import DeckList from './DeckList.svelte';

  const MANY_DECKS = 12;
  const DECKS_A_FRAME = 20;

  interface Props {
    decks: ListedDeck[];
    name: string;
    /** A place to return to needs the whole list. Otherwise it is drawn a little at a time. */
    drawsAtOnce: boolean;
  }
  let { decks, name = $bindable(), drawsAtOnce }: Props = $props();
  let drawn = $state(DECKS_A_FRAME);
  $effect(() => {
    if (drawsAtOnce || drawn >= decks.length) return;
    const frame = requestAnimationFrame(() => (drawn += DECKS_A_FRAME));
    return () => cancelAnimationFrame(frame);
  });

  const wanted = $derived(name.trim().toLowerCase());
  const shown = $derived(decks.filter(({ deck }) => deck.title.toLowerCase().includes(wanted)));
</script>

<section class="stack" aria-labelledby="own">
  <h2 id="own">Your decks</h2>
  {#if decks.length === 0}
    <p class="muted">None yet. Bring your cards from Anki or another app, or write your own.</p>
  {/if}
  <div class="row">
    <a class="button" href={address('/import')}>Import a file</a>
    <a class="button" href={address('/edit')}>New deck</a>
  </div>
  {#if decks.length > MANY_DECKS || name}
    <input type="search" aria-label="Find a deck" placeholder="Find a deck" bind:value={name} />
  {/if}
  {#if shown.length > 0}
    <DeckList decks={drawsAtOnce ? shown : shown.slice(0, drawn)} />
  {:else if wanted}
    <p class="muted" role="status">No deck of yours has that in its name.</p>
  {/if}
</section>

<style>
  .button {
    flex: 1;
  }
</style>
