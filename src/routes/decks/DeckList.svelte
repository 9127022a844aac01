<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import type { ListedDeck } from '$lib/storage/decks/deck-list';
  import { address } from '$lib/device/addresses';
  import DeckProgress from './DeckProgress.svelte';
  import DueCount from './DueCount.svelte';

  const { decks, isNumbered = false }: { decks: ListedDeck[]; isNumbered?: boolean } = $props();

  // A due count takes a read of the deck's queues, so only decks near the screen have one.
  const near = new SvelteSet<string | undefined>();
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        near[isIntersecting ? 'add' : 'delete']((target as HTMLElement).dataset.deckId);
    },
    { rootMargin: '100% 0px' },
  );

  function watch(row: HTMLElement): () => void {
    observer.observe(row);
    return () => observer.unobserve(row);
  }
</script>

<ol class="panel">
  {#each decks as { deck, load, isOff }, at (deck.id)}
    <li data-deck-id={deck.id} {@attach watch}>
      <a href={address('/decks/deck', { id: deck.id })} class:muted={isOff}>
        {#if isNumbered}<span class="number muted small">{at + 1}</span>{/if}
        <div class="about">
          <span class="title">{deck.title}</span>
          <DeckProgress {load} />
        </div>
        <span class="due small">
          {#if isOff}Off{:else if near.has(deck.id)}<DueCount deckId={deck.id} />{/if}
        </span>
      </a>
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li + li {
    border-top: 1px solid var(--line);
  }

  a {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 10px;
    padding: 12px;
    border-radius: var(--radius);
    text-decoration: none;
    outline-offset: -2px;
  }

  a:not(.muted) {
    color: inherit;
  }

  .number {
    flex: 0 0 2ch;
    align-self: start;
    line-height: 1.3rem;
    text-align: right;
  }

  .about {
    flex: 1 1 7rem;
    min-width: 0;
  }

  .title {
    display: block;
    margin-bottom: 2px;
    font-weight: 600;
    line-height: 1.3;
  }

  .due {
    flex: 0 0 3rem;
    margin-left: auto;
    text-align: center;
  }

  @media (hover: hover) {
    a:hover .title {
      color: var(--accent);
    }
  }
</style>
