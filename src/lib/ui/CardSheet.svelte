<!-- @component All of a card that is not stored yet: its question, and its answer below a rule. -->
<script lang="ts">
  import { attemptCode, recommendedAttempt } from '../cards/attempt';
  import type { Card } from '../cards/card';
  import CodeView from './code/CodeView.svelte';
  import Prose from './Prose.svelte';

  const { card, deck }: { card: Card; deck: { id: string; style?: string } } = $props();
</script>

<div class="stack" data-preview-kind={card.kind}>
  {#if card.kind === 'basic' || card.kind === 'cloze'}
    <Prose prose={card.front} {deck} />
    <hr />
    <Prose prose={card.back} {deck} />
  {:else if card.kind === 'choice'}
    <Prose prose={card.prompt} {deck} />
    {#each card.options as { text, right }, at (at)}
      <div class="option" class:right>
        {#if right}<b class="small">Right</b>{/if}
        <Prose prose={text} {deck} />
      </div>
    {/each}
    <Prose prose={card.explanation} {deck} />
  {:else}
    <div class="title"><Prose prose={card.title} {deck} /></div>
    {#if card.kind === 'compiles'}
      <Prose prose={card.prompt} {deck} />
      {#each card.programs as { code, compiles, codes, explanation }, at (at)}
        <CodeView pieces={[code]} />
        <b class={compiles ? 'passes' : 'fails'}>
          {compiles ? 'Compiles' : `Doesn't compile ${codes.join(', ')}`}
        </b>
        <Prose prose={explanation} {deck} />
      {/each}
    {:else}
      <Prose prose={card.goal} {deck} />
      <CodeView
        pieces={card.template.map((piece) =>
          typeof piece === 'number' ? { ...card.slots[piece].choices[0], slot: piece } : piece,
        )}
      />
      <b class="passes">The fix</b>
      <CodeView pieces={[attemptCode(card, recommendedAttempt(card))]} />
      <Prose prose={card.explanation} {deck} />
    {/if}
    <p class="muted small">
      {card.checkedBy ? `Checked by rustc ${card.checkedBy}` : 'Not compiler-checked'}
    </p>
  {/if}
</div>

<style>
  hr {
    width: 100%;
    margin: 0;
    border: 0;
    border-top: 1px dashed var(--control-line);
  }

  .title {
    font-weight: 600;
  }

  .option {
    padding: 8px 12px;
    border: 1px solid var(--line);
    border-radius: 10px;
  }

  .right {
    border-color: var(--right);
  }

  .right b,
  .passes {
    color: var(--right);
  }

  .fails {
    color: var(--wrong);
  }
</style>
