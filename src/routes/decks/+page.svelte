<script lang="ts">
  import type { Snapshot } from '@sveltejs/kit';
  import { isBuiltIn } from '$lib/cards/deck';
  import { listDecks } from '$lib/storage/decks/deck-list';
  import { address } from '$lib/device/addresses';
  import { KeptPlace, type Place } from '$lib/ui/state/kept-place.svelte';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import { prepareSearch } from '../cards/hold-worker';
  import Course from './Course.svelte';
  import DeletedDecks from './DeletedDecks.svelte';
  import OwnDecks from './OwnDecks.svelte';

  const decks = new Live(listDecks);
  const place = new KeptPlace(() => decks.value !== undefined);
  let name = $state('');
  let drawsAtOnce = $state(false);

  // The way to the search leads through here. The list goes first.
  const PREPARE_DELAY_MS = 500;
  const isLoaded = $derived(decks.value !== undefined);
  $effect(() => {
    const timer = isLoaded ? setTimeout(prepareSearch, PREPARE_DELAY_MS) : undefined;
    return () => clearTimeout(timer);
  });

  export const snapshot: Snapshot<{ name: string; place: Place }> = {
    capture: () => ({ name, place: place.capture() }),
    restore: (kept) => {
      name = kept.name;
      drawsAtOnce = kept.place.scrollY > 0;
      place.restore(kept.place);
    },
  };
</script>

<Screen title="Decks">
  {#snippet actions()}
    <a class="button quiet" href={address('/import')}>Import</a>
  {/snippet}
  <Loaded live={decks}>
    {#snippet children(all)}
      <div class="row">
        <a class="button" href={address('/cards')}>Search cards</a>
        <a class="button" href={address('/study', { practice: 'mistakes' })}>Practise mistakes</a>
      </div>
      <Course decks={all.filter(({ deck }) => isBuiltIn(deck.id))} />
      <OwnDecks decks={all.filter(({ deck }) => !isBuiltIn(deck.id))} {drawsAtOnce} bind:name />
      <DeletedDecks />
    {/snippet}
  </Loaded>
</Screen>

<style>
  .row .button {
    flex: 1 1 auto;
    padding-inline: 8px;
  }
</style>
