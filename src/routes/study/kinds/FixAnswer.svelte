<script lang="ts">
  import {
    attemptCode,
    attemptPieces,
    compilingCount,
    judgeAttempt,
    recommendedAttempt,
    startAttempt,
  } from '$lib/cards/fix/attempt';
  import type { FixRound } from '$lib/cards/fix/round';
  import type { DeckRow } from '$lib/importing/rows';
  import CodeDiff from '$lib/ui/code/CodeDiff.svelte';
  import ProgramMap from '$lib/ui/code/ProgramMap.svelte';
  import VariantNotes from '$lib/ui/code/VariantNotes.svelte';
  import AnswerLinks from './AnswerLinks.svelte';
  import Explanation from './Explanation.svelte';

  const VERDICTS = {
    compiles: 'compiles too',
    fails: "doesn't compile",
    unchecked: 'is not checked',
  };
  const { round, deck }: { round: FixRound; deck: DeckRow } = $props();
  const { card, attempt, typed } = $derived(round);
  const own = $derived(typed ?? attemptCode(card, attempt));
  const recommended = $derived(attemptCode(card, recommendedAttempt(card)));
  const onScreen = $derived(round.step === 'shown' ? recommendedAttempt(card) : attempt);
  const startErrors = $derived(judgeAttempt(card, startAttempt(card)).errors);
  const compiling = $derived(compilingCount(card));
  let isStartOpen = $state(false);
</script>

<Explanation
  title={card.title}
  text={card.explanation}
  {deck}
  isMissed={round.firstVerdict !== 'compiles'}
/>
{#if !typed}<VariantNotes compiles flippedBy={judgeAttempt(card, onScreen).flippedBy} />{/if}
<section class="stack" data-twin>
  {#if typed || own.text === recommended.text}
    <h3>{typed ? 'Your fix' : 'Yours is the recommended fix'}</h3>
    <CodeDiff from={attemptCode(card, startAttempt(card))} to={own} />
  {/if}
  {#if own.text !== recommended.text}
    <h3>From your attempt to the recommended fix</h3>
    <CodeDiff from={own} to={recommended} />
  {/if}
  <p class="muted small">
    {#if own.text !== recommended.text}
      Your attempt {VERDICTS[typed ? 'compiles' : judgeAttempt(card, attempt).verdict]}.
    {/if}
    {#if card.checkedBy !== null}
      {compiling} of {card.outcomes.length} combinations {compiling === 1 ? 'compiles' : 'compile'}.
    {/if}
  </p>
</section>
{#if startErrors.length > 0}
  <details class="small" bind:open={isStartOpen}>
    <summary>Why it did not compile at the start</summary>
    {#if isStartOpen}
      <div class="stack">
        <ProgramMap
          pieces={attemptPieces(card, startAttempt(card))}
          errors={startErrors}
          pictures={judgeAttempt(card, startAttempt(card))}
        />
      </div>
    {/if}
  </details>
{/if}
<AnswerLinks text={(typed ?? attemptCode(card, onScreen)).text} edition={card.edition} />

<style>
  section {
    gap: 8px;
    margin-top: 4px;
  }
</style>
