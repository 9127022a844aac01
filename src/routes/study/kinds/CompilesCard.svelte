<script lang="ts">
  import { untrack } from 'svelte';
  import {
    currentTurn,
    giveLine,
    giveVerdict,
    roundAnswer,
    startRound,
  } from '$lib/cards/compiles/round';
  import { addedLines } from '$lib/cards/compiles/twin';
  import { seededRandom } from '$lib/cards/random';
  import { widestInScene } from '$lib/cards/width';
  import ProgramMap from '$lib/ui/code/ProgramMap.svelte';
  import Prose from '$lib/ui/Prose.svelte';
  import Dock from '../Dock.svelte';
  import { compilesStatus } from './compiles-status';
  import CompilesAnswer from './CompilesAnswer.svelte';
  import type { KindProps } from './kind-props';
  import Question from './Question.svelte';
  import VerdictButtons from './VerdictButtons.svelte';

  const { card, deck, lastSeen, seed, answered }: KindProps<'compiles'> = $props();
  let round = $state.raw(
    untrack(() => startRound(card, lastSeen, seed ? seededRandom(seed) : Math.random)),
  );
  let pickedLine = $state<number | null>(null);
  const program = $derived(currentTurn(round).program);
  const prompt = $derived(
    card.scenes?.find(({ id, prompt }) => id === program.scene && prompt.html)?.prompt ??
      card.prompt,
  );
  const changedLines = $derived(
    round.turns.length > 1 ? addedLines(round.turns[0].program.code, program.code) : [],
  );
  const editionMatters = $derived(
    card.programs.some(
      ({ scene, edition, flippedBy }) =>
        scene === program.scene &&
        (edition !== program.edition || flippedBy.some((variant) => variant !== 'polonius')),
    ),
  );

  // Lines are tapped, so they are roomy, unless that would push some of them off the screen.
  const leastRow = $derived(
    `clamp(24px, (100svh - 240px) / ${round.turns[0].program.code.text.split('\n').length}, 28px)`,
  );

  function guess(compiles: boolean | null): void {
    round = giveVerdict(round, compiles, Math.random);
  }

  function moveByArrow(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || round.step !== 'line' || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    const lines = program.code.text.split('\n').flatMap((text, at) => (text.trim() ? at + 1 : []));
    const at = pickedLine === null ? Math.min(0, step) : lines.indexOf(pickedLine) + step;
    pickedLine = lines.at(at % lines.length)!;
    document.querySelector(`[data-line="${pickedLine}"]`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<svelte:window onkeydown={moveByArrow} />

<div
  class="study-column paned wide"
  data-program={program.id}
  data-role={currentTurn(round).question?.role}
  style:--least-row={leastRow}
  style:--columns={widestInScene(card.programs, program)}
>
  <div class="pane">
    <Question
      text={round.step === 'line' ? 'Which line?' : 'Does this compile?'}
      edition={program.edition}
      {editionMatters}
      isChecked={card.checkedBy !== null}
      deckId={deck.id}
    />
    {#if prompt.html}<Prose prose={prompt} {deck} />{/if}
    <ProgramMap
      pieces={[program.code]}
      errors={round.step === 'done' ? program.errors : []}
      pictures={round.step === 'done' ? program : null}
      changedLines={round.step === 'done' && !program.compiles ? [] : changedLines}
      pickedLine={round.step === 'line' ? pickedLine : null}
      online={round.step === 'line' ? (line) => (pickedLine = line) : undefined}
    />
    {#if round.step === 'line'}
      <p class="muted small">You can change your mind until you press Check.</p>
    {/if}
  </div>
  <div class="pane">
    {#if round.step === 'done'}<CompilesAnswer {round} {deck} />{/if}
  </div>
</div>

<Dock status={compilesStatus(round, changedLines)} step={round}>
  {#if round.step === 'verdict'}
    <VerdictButtons onguess={guess} />
  {:else if round.step === 'line'}
    <button
      class="button quiet aside"
      aria-keyshortcuts="3"
      onclick={() => (round = giveLine(round, null))}
    >
      I don't know
    </button>
    <div class="buttons">
      <button
        class="button primary large"
        aria-keyshortcuts="Space"
        disabled={pickedLine === null}
        onclick={() => (round = giveLine(round, pickedLine))}
      >
        Check
      </button>
    </div>
  {:else}
    {@render answered(roundAnswer(round))}
  {/if}
</Dock>
