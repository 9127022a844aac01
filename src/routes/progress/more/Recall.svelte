<script lang="ts">
  import { MemoryModel } from '$lib/scheduling/memory-model';
  import { recallByDeck } from '$lib/scheduling/progress/recall';
  import type { Progress } from '$lib/storage/study/progress';
  import { address } from '$lib/device/addresses';
  import Bar from '$lib/ui/Bar.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { counted, grouped } from '$lib/ui/words';
  import { outOf } from '../figures';
  import Headline from '../Headline.svelte';

  const DECKS_AT_FIRST = 20;
  const { progress }: { progress: Progress } = $props();
  const model = $derived(new MemoryModel(progress.settings));
  const recalls = $derived(recallByDeck(progress.seasons, progress.today, model));
  const rows = $derived(
    progress.decks
      .filter(({ load }) => load.seen > 0)
      .map((row) => ({ ...row, recall: recalls.get(row.deck.id) ?? 0 })),
  );
  const recalled = $derived(rows.reduce((sum, { recall }) => sum + recall, 0));
  const seen = $derived(rows.reduce((sum, { load }) => sum + load.seen, 0));
  let showsAll = $state(false);
</script>

<Section title="What you would recall today">
  {#if seen > 0}
    <Headline figure={grouped(Math.round(recalled))}>
      of the {counted(seen, 'card')} that you have seen
    </Headline>
    <p class="muted small">The schedule's estimate of your memory, not a count of right answers.</p>
  {/if}
  <div class="key muted small" aria-hidden="true">
    <span><Bar share={1} />Recalled</span>
    <span><Bar share={0} faded={1} />Faded</span>
    <span><Bar share={0} />Unseen</span>
  </div>
  <ul>
    {#each showsAll ? rows : rows.slice(0, DECKS_AT_FIRST) as { deck, load, isOff, recall } (deck.id)}
      <li>
        <a href={address('/decks/deck', { id: deck.id })}>
          <span class="title">{deck.title}</span>
          <Bar share={recall / load.cards} faded={(load.seen - recall) / load.cards} />
          <span class="figures muted small">
            <span>{outOf(recall, load.seen)} recalled</span>
            <span>
              {load.seen < load.cards
                ? `${grouped(load.cards - load.seen)} unseen`
                : 'all seen'}{isOff ? ', switched off' : ''}
            </span>
          </span>
        </a>
      </li>
    {/each}
  </ul>
  {#if rows.length > DECKS_AT_FIRST && !showsAll}
    <button class="button" onclick={() => (showsAll = true)}>Show all {rows.length} decks</button>
  {/if}
</Section>

<style>
  .key {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
  }

  .key span {
    display: grid;
    grid-template-columns: 16px auto;
    align-items: center;
    gap: 5px;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(15rem, 100%), 1fr));
    gap: 10px 24px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 2px;
    color: inherit;
    text-decoration: none;
  }

  a:hover .title {
    text-decoration: underline;
  }

  .figures {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 8px;
  }
</style>
