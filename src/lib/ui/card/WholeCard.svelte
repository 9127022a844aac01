<!-- @component A card of any kind with its answer, as its page and the previews show it. -->
<script lang="ts">
  import type { Card } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import Icon from '../Icon.svelte';
  import Prose from '../Prose.svelte';
  import FixPrograms from './FixPrograms.svelte';
  import JudgedProgram from './JudgedProgram.svelte';

  const given: { card: Card; deck: DeckLook } = $props();
  // Each refresh reads a new copy. An equal one must not redraw the card and lose the chosen error.
  const json = $derived(JSON.stringify([given.card, given.deck]));
  const [card, deck] = $derived(JSON.parse(json) as [Card, DeckLook]);
  const editions = $derived.by(() => {
    if (card.kind === 'fix') return [card.edition];
    return card.kind === 'compiles'
      ? [...new Set(card.programs.map(({ edition }) => edition))]
      : [];
  });
</script>

{#if card.kind === 'compiles' || card.kind === 'fix'}
  <div class="title" role="heading" aria-level="2"><Prose prose={card.title} {deck} /></div>
  {#if card.kind === 'fix'}
    <FixPrograms {card} {deck} />
  {:else}
    {#if card.prompt.html}<Prose prose={card.prompt} {deck} />{/if}
    {#each card.programs as program, at (at)}
      {@const edition = editions.length > 1 ? `, edition ${program.edition}` : ''}
      <JudgedProgram name="Program {at + 1}{edition}" {...program}>
        <Prose prose={program.explanation} {deck} />
      </JudgedProgram>
    {/each}
  {/if}
  <p class="muted small">
    {#if editions.length === 1}Edition {editions[0]}.{/if}
    {card.checkedBy === null
      ? "Not compiler-checked: the verdicts are its author's."
      : `Checked by rustc ${card.checkedBy}.`}
  </p>
{:else if card.kind === 'choice'}
  <div class="panel stack">
    <Prose prose={card.prompt} {deck} />
    <ul class="stack">
      {#each card.options as { text, right }, at (at)}
        <li class:right>
          <span role="img" aria-label={right ? 'Right' : 'Wrong'}>
            <Icon name={right ? 'tick' : 'close'} />
          </span>
          <div><Prose prose={text} {deck} /></div>
        </li>
      {/each}
    </ul>
    <Prose prose={card.explanation} {deck} />
  </div>
{:else}
  {#each [{ name: 'Front', prose: card.front }, { name: 'Back', prose: card.back }] as { name, prose } (name)}
    <div class="panel stack" data-side={name}>
      <h2 class="muted small">{name}</h2>
      <Prose {prose} {deck} />
    </div>
  {/each}
{/if}

<style>
  .title {
    font-size: 1.25rem;
    font-weight: 600;
    line-height: 1.3;
  }

  ul {
    gap: 6px;
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 8px;
    padding: 8px;
    border-radius: 8px;
  }

  li span {
    display: flex;
    color: var(--muted);
  }

  .right {
    background: var(--right-wash);
  }

  .right span {
    color: var(--right);
  }
</style>
