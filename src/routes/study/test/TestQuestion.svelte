<script lang="ts">
  import { widestInScene } from '$lib/cards/width';
  import ProgramMap from '$lib/ui/code/ProgramMap.svelte';
  import Prose from '$lib/ui/Prose.svelte';
  import Dock, { type Status } from '../Dock.svelte';
  import CardFrame from '../CardFrame.svelte';
  import Question from '../kinds/Question.svelte';
  import VerdictButtons from '../kinds/VerdictButtons.svelte';
  import RuleLinks from './RuleLinks.svelte';
  import type { Asked } from './test-session.svelte';

  interface Props extends Asked {
    /** Undefined until it is answered. */
    isRight: boolean | undefined;
    onanswer: (guess: boolean | null) => void;
    onnext: () => void;
  }
  const { card, deck, program, rules, isRight, onanswer, onnext }: Props = $props();
  const isAnswered = $derived(isRight !== undefined);
  const status = $derived.by((): Status => {
    if (!isAnswered) return { text: '' };
    const verdict = program.compiles ? 'it compiles' : "it doesn't compile";
    return isRight
      ? { text: `Right: ${verdict}.`, tone: 'right' }
      : { text: `The answer: ${verdict}.`, tone: 'wrong' };
  });
</script>

<CardFrame {card} deckId={deck.id}>
  <div
    class="study-column"
    data-program={program.id}
    style:--columns={widestInScene(card.programs, program)}
  >
    <Question
      text="Does this compile?"
      edition={program.edition}
      editionMatters={false}
      isChecked
    />
    <ProgramMap
      pieces={[program.code]}
      errors={isAnswered ? program.errors : []}
      pictures={isAnswered ? program : null}
    />
    {#if isAnswered}
      <section
        class="stack"
        data-explanation
        {@attach (shown) => shown.scrollIntoView({ block: 'center' })}
      >
        <Prose prose={program.explanation} {deck} />
        {#if !isRight}<RuleLinks {rules} />{/if}
      </section>
    {/if}
  </div>
  <Dock {status} step={isAnswered}>
    {#if isAnswered}
      <div class="buttons">
        <button class="button primary large" aria-keyshortcuts="Space" onclick={onnext}>
          Continue
        </button>
      </div>
    {:else}
      <VerdictButtons onguess={onanswer} />
    {/if}
  </Dock>
</CardFrame>
