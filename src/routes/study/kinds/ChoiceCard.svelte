<script lang="ts">
  import type { Answer } from '$lib/cards/answer';
  import { choiceAnswer, hasSeveralRight } from '$lib/cards/choice/round';
  import { shuffled } from '$lib/cards/random';
  import Prose from '$lib/ui/Prose.svelte';
  import TryIt from '$lib/ui/typing/TryIt.svelte';
  import Dock, { type Status } from '../Dock.svelte';
  import type { KindProps } from './kind-props';

  const { card, deck, answered }: KindProps<'choice'> = $props();
  const order = $derived(shuffled([...card.options.keys()], Math.random));
  const isSeveral = $derived(hasSeveralRight(card));
  let picked = $state.raw<number[]>([]);
  let answer = $state.raw<Answer>();

  const status = $derived.by((): Status => {
    if (!answer) return { text: isSeveral ? 'Choose all that apply.' : 'Choose one.' };
    if (answer.right) return { text: 'Right.', tone: 'right' };
    return { text: `${picked.length > 0 ? 'Wrong. ' : ''}The answer is marked.`, tone: 'wrong' };
  });

  function toggle(option: number): void {
    if (!isSeveral) picked = [option];
    else if (picked.includes(option)) picked = picked.filter((other) => other !== option);
    else picked = [...picked, option];
  }

  function giveUp(): void {
    picked = [];
    answer = { kind: 'choice', right: false };
  }
</script>

<div class="study-column paned">
  <Prose prose={card.prompt} {deck} />
  <div class="stack" role={isSeveral ? 'group' : 'radiogroup'} aria-label="Options">
    {#each order as option, at (option)}
      {@const { text, right } = card.options[option]}
      {@const isPicked = picked.includes(option)}
      <label
        class:picked={isPicked}
        class:right={answer && right}
        class:wrong={answer && isPicked && !right}
        data-option={option}
      >
        <input
          type={isSeveral ? 'checkbox' : 'radio'}
          name="option"
          checked={isPicked}
          disabled={answer !== undefined}
          aria-keyshortcuts={answer ? undefined : `${at + 1}`}
          onchange={() => toggle(option)}
        />
        <div class="text"><Prose prose={text} {deck} /></div>
        {#if answer && (right || isPicked)}<strong>{right ? 'Right' : 'Wrong'}</strong>{/if}
      </label>
    {/each}
  </div>
  {#if answer && card.explanation.html}<div data-missed={!answer.right || undefined}>
      <Prose prose={card.explanation} {deck} />
    </div>{/if}
  {#if answer}<TryIt html={card.prompt.html} />{/if}
</div>

<Dock {status} step={answer}>
  {#if answer}
    {@render answered(answer)}
  {:else}
    <button class="button quiet aside" onclick={giveUp}>I don't know</button>
    <div class="buttons">
      <button
        class="button primary large"
        aria-keyshortcuts="Space"
        disabled={picked.length === 0}
        onclick={() => (answer = choiceAnswer(card, picked))}
      >
        Check
      </button>
    </div>
  {/if}
</Dock>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: 48px;
    padding: 10px 12px;
    border: 1px solid var(--tone, var(--line));
    border-radius: var(--radius);
    background: var(--surface);
    cursor: pointer;
  }

  input {
    flex: none;
    width: 20px;
    height: 20px;
    margin: 0;
  }

  .text {
    flex: 1;
    min-width: 0;
    --bleed: 0px;
  }

  /* On the border, so that nothing moves when it appears. */
  strong {
    position: absolute;
    top: -9px;
    right: 12px;
    padding-inline: 6px;
    border-radius: 99px;
    background: var(--tone);
    color: var(--page);
    font-size: 0.75rem;
  }

  .picked {
    --tone: var(--accent);
  }

  .right {
    --tone: var(--right);
  }

  .wrong {
    --tone: var(--wrong);
  }
</style>
