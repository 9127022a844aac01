<!-- @component The course, a row for each deck and a cell for each rule. -->
<script lang="ts">
  import { isBuiltIn } from '$lib/cards/deck';
  import { MemoryModel } from '$lib/scheduling/memory-model';
  import { masteryOf, type Mastery } from '$lib/scheduling/progress/mastery';
  import type { Progress } from '$lib/storage/study/progress';
  import { address } from '$lib/device/addresses';
  import Section from '$lib/ui/Section.svelte';
  import { outOf } from './figures';

  const NAMES: Record<Mastery, string> = {
    mastered: 'Mastered',
    growing: 'On the way',
    shaky: 'Shaky',
    unmet: 'Not met',
  };
  const LEVELS = Object.keys(NAMES) as Mastery[];
  const { progress }: { progress: Progress } = $props();
  const model = $derived(new MemoryModel(progress.settings));
  const rows = $derived(
    progress.decks
      .filter(({ deck, load }) => isBuiltIn(deck.id) && load.cards > 0)
      .map(({ deck, load, isOff }) => ({
        deck,
        isOff,
        isBegun: load.seen > 0,
        cells: progress.courseSchedules
          .filter(({ deckId }) => deckId === deck.id)
          .map(({ schedule }) => masteryOf(schedule, progress.today, model))
          // Like with like, so that a row reads as a bar.
          .sort((a, b) => LEVELS.indexOf(a) - LEVELS.indexOf(b)),
      })),
  );
  const all = $derived(rows.flatMap(({ cells }) => cells));
  const count = (cells: Mastery[], level: Mastery): number =>
    cells.filter((cell) => cell === level).length;
  const describe = (cells: Mastery[]): string =>
    LEVELS.map((level) => `${count(cells, level)} ${NAMES[level].toLowerCase()}`).join(', ');
</script>

<Section title="The course">
  <div>
    <p><strong>{outOf(count(all, 'mastered'), all.length)}</strong> rules mastered</p>
    <div class="key muted" aria-hidden="true">
      {#each LEVELS as level (level)}<span><i class={level}></i>{NAMES[level]}</span>{/each}
    </div>
  </div>
  <ol>
    {#each rows as { deck, isOff, isBegun, cells } (deck.id)}
      <li>
        <a href={address('/decks/deck', { id: deck.id })} class="small">
          <span class="title">{deck.title}</span>
          <span class="muted">
            {isOff ? 'Off' : isBegun ? outOf(count(cells, 'mastered'), cells.length) : 'Not begun'}
          </span>
          <span class="cells" role="img" aria-label={describe(cells)}>
            {#each cells as level, at (at)}<i class={level}></i>{/each}
          </span>
        </a>
      </li>
    {/each}
  </ol>
  <p class="muted small">A rule is mastered after three right answers in a row, until it fades.</p>
</Section>

<style>
  .key {
    display: flex;
    flex-wrap: wrap;
    gap: 0 10px;
    font-size: 0.75rem;
  }

  .key i {
    display: inline-block;
    width: 10px;
    margin-right: 4px;
  }

  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr));
    gap: 8px 24px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 2px 8px;
    color: inherit;
    text-decoration: none;
  }

  .title {
    flex: 1 1 9rem;
  }

  a:hover .title {
    text-decoration: underline;
  }

  .cells {
    display: grid;
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    gap: 2px;
    width: 100%;
  }

  /* Full, half, struck and empty, so that colour is not the only sign. */
  i {
    height: 10px;
    border-radius: 2px;
    box-shadow: inset 0 0 0 1px var(--tone, var(--line));
    forced-color-adjust: none;
  }

  .mastered {
    --tone: var(--accent);
    background: var(--accent);
  }

  .growing {
    --tone: var(--accent);
    background: linear-gradient(transparent 50%, var(--accent) 0);
  }

  .shaky {
    --tone: var(--wrong);
    background: linear-gradient(135deg, transparent 44%, var(--wrong) 0 56%, transparent 0);
  }
</style>
