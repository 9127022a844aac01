<script lang="ts">
  import { untrack } from 'svelte';
  import { choose, fixAnswer, showFix, startFix, type FixRound } from '$lib/cards/fix/round';
  import { shuffled } from '$lib/cards/random';
  import { widestAttempt } from '$lib/cards/width';
  import Prose from '$lib/ui/Prose.svelte';
  import Dock from '../Dock.svelte';
  import { fixStatus } from './fix-status';
  import FixAnswer from './FixAnswer.svelte';
  import FixProgram from './FixProgram.svelte';
  import type { KindProps } from './kind-props';
  import Question from './Question.svelte';
  import SlotChoices from './SlotChoices.svelte';

  const { card: whole, deck, lastSeen, onmiss, answered }: KindProps<'fix'> = $props();
  let round = $state.raw(untrack(() => startFix(whole, lastSeen)));
  const card = $derived(round.card);
  let program: FixProgram;
  let openSlot = $state<number | null>(null);
  // A slot may stand in several places, and this is the one that was tapped.
  let tapped = $state<HTMLElement | null>();
  const orders = $derived(
    card.slots.map(({ choices }) => shuffled([...choices.keys()], Math.random)),
  );
  const editionMatters = $derived(
    card.outcomes.some(({ flippedBy }) => flippedBy?.some((variant) => variant !== 'polonius')),
  );

  function take(checked: FixRound): void {
    round = checked;
    if (round.firstVerdict === 'fails') onmiss(fixAnswer(round));
  }

  function check({ currentTarget }: MouseEvent): void {
    // A slot that has the focus is about to go.
    if (document.activeElement?.matches('[data-slot]'))
      (currentTarget as HTMLElement).focus({ preventScroll: true });
    take(program.check());
  }

  async function type(): Promise<void> {
    (await import('$lib/ui/typing/open-sheet')).typeTheFix(round, deck.crates, take);
  }

  function pick(slot: number, choice: number): void {
    round = choose(round, slot, choice);
    openSlot = null;
  }
</script>

<div
  class="study-column paned wide"
  data-scene={card.scene?.id}
  style:--columns={widestAttempt(card)}
  onclickcapture={({ target }) => (tapped = (target as Element).closest('[data-slot]'))}
>
  <div class="pane">
    <Question
      text="Fix the lifetime"
      edition={card.edition}
      {editionMatters}
      isChecked={card.checkedBy !== null}
      deckId={deck.id}
    />
    <Prose prose={card.goal} {deck} />
    <FixProgram bind:this={program} {round} onslot={(slot) => (openSlot = slot)} />
  </div>
  <div class="pane">
    {#if round.step !== 'trying'}<FixAnswer {round} {deck} />{/if}
  </div>
</div>

<!-- The sheet's choices lie over Check, so its closing is a step too. -->
<Dock status={fixStatus(round)} step={`${round.step} ${openSlot}`}>
  {#if round.step === 'trying'}
    <button
      class="button quiet aside"
      aria-keyshortcuts="S"
      onclick={() => (round = showFix(round))}
    >
      Show the fix
    </button>
    <div class="buttons">
      <button class="button" style:--share={0.7} aria-keyshortcuts="T" onclick={type}>
        Type the fix
      </button>
      <button class="button primary large" aria-keyshortcuts="Space" onclick={check}>
        Check
      </button>
    </div>
  {:else}
    {@render answered(fixAnswer(round))}
  {/if}
</Dock>

{#if openSlot !== null}
  {@const slot = openSlot}
  <SlotChoices
    {card}
    {slot}
    place={tapped!}
    attempt={round.attempt}
    order={orders[slot]}
    onpick={(choice) => pick(slot, choice)}
    onclose={() => (openSlot = null)}
  />
{/if}
