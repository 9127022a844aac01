<script lang="ts">
  import type { Snapshot } from '@sveltejs/kit';
  import { afterNavigate, beforeNavigate, replaceState } from '$app/navigation';
  import { readDeckTitles } from '$lib/storage/decks/deck-list';
  import { NO_FILTER, type CardFilter } from '$lib/storage/search/card-filter';
  import { address } from '$lib/device/addresses';
  import { KeptPlace, type Place } from '$lib/ui/state/kept-place.svelte';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import { stepBackOn } from '$lib/ui/state/way-back';
  import { counted } from '$lib/ui/words';
  import { CardSearch } from './card-search.svelte';
  import CardList from './CardList.svelte';
  import { filterFromQuery, filterToQuery } from './filter-address';
  import Filters from './Filters.svelte';

  // Safari refuses a page that changes its address at every key.
  const ADDRESS_DELAY_MS = 350;

  // `page.url` does not follow `replaceState`.
  const filterInAddress = (): CardFilter => filterFromQuery(new URLSearchParams(location.search));
  let filter = $state.raw(filterInAddress());
  let addressTimer: ReturnType<typeof setTimeout> | undefined;

  const search = new CardSearch(() => filter);
  const decks = new Live(readDeckTitles);
  const titles = $derived(decks.value ?? new Map<string, string>());
  const results = $derived(search.value);
  const isSearching = $derived(search.isStale || !results?.isComplete);
  const place = new KeptPlace(
    (scrollY) =>
      results !== undefined &&
      (!isSearching || document.documentElement.scrollHeight >= scrollY + innerHeight),
  );
  export const snapshot: Snapshot<Place> = {
    capture: () => place.capture(),
    restore: (kept) => place.restore(kept),
  };

  function change(part: Partial<CardFilter>): void {
    filter = { ...filter, ...part };
    clearTimeout(addressTimer);
    if (Object.keys(part).join() === 'text')
      addressTimer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
    else writeAddress();
  }

  function writeAddress(): void {
    addressTimer = undefined;
    replaceState(address('/cards', filterToQuery(filter)), {});
  }

  beforeNavigate(({ type }) => {
    clearTimeout(addressTimer);
    if (addressTimer !== undefined && type !== 'popstate') writeAddress();
  });
  afterNavigate(({ from }) => {
    if (from?.route.id === '/cards') filter = filterInAddress();
  });
  const back = address('/decks');
  stepBackOn(() => back, ['/decks', '/decks/deck']);
</script>

<Screen title="Cards" {back}>
  <Filters {filter} {titles} codes={search.codes} onchange={change} />
  <div class="summary">
    <p class="muted small" role="status" aria-busy={isSearching}>
      {#if results && !search.error}
        {counted(results.total, 'card')}{results.isComplete ? '' : ' so far…'}
      {/if}
      {#if search.isStale && results}<span class="slow">Searching…</span>{/if}
    </p>
    {#if Object.keys(filterToQuery(filter)).length > 0}
      <button class="button quiet small" onclick={() => change(NO_FILTER)}>Clear filters</button>
    {/if}
  </div>
  <Loaded live={search}>
    {#snippet children(shown)}
      {#if shown.total > 0}
        <CardList results={shown} {titles} onshow={(stretch) => search.show(stretch)} />
      {:else if shown.isComplete}
        <div class="panel">
          <p><strong>No card matches</strong></p>
          <p class="muted">A card must hold every word and pass every filter. Try fewer.</p>
        </div>
      {/if}
    {/snippet}
  </Loaded>
</Screen>

<style>
  .summary {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: var(--tap);
    margin: -12px -10px -12px 0;
  }

  /* Delayed, so that a quick search does not flash. */
  .slow {
    margin-left: 8px;
    animation: appear 0.2s 0.3s both;
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
