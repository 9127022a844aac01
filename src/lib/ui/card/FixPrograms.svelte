<script lang="ts">
  import {
    attemptCode,
    combinationCount,
    compilingCount,
    judgeAttempt,
    recommendedAttempt,
    startAttempt,
  } from '../../cards/fix/attempt';
  import type { FixCard } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import { addedLines } from '../../cards/compiles/twin';
  import Prose from '../Prose.svelte';
  import JudgedProgram from './JudgedProgram.svelte';

  const { card, deck }: { card: FixCard; deck: DeckLook } = $props();
  const start = $derived(attemptCode(card, startAttempt(card)));
  const programs = $derived([
    { name: 'The start', attempt: startAttempt(card), codes: card.codes },
    { name: 'The fix', attempt: recommendedAttempt(card), codes: [] },
  ]);
</script>

<Prose prose={card.goal} {deck} />
{#each programs as { name, attempt, codes } (name)}
  {@const { verdict, ...result } = judgeAttempt(card, attempt)}
  {@const code = attemptCode(card, attempt)}
  <JudgedProgram
    {name}
    {code}
    compiles={verdict === 'compiles'}
    edition={card.edition}
    changedLines={addedLines(start, code)}
    {codes}
    {...result}
  />
{/each}
<Prose prose={card.explanation} {deck} />
<details class="small">
  <summary>
    {card.checkedBy === null
      ? 'The choices'
      : `Combinations that compile: ${compilingCount(card)} of ${combinationCount(card)}`}
  </summary>
  {#each card.slots as { choices, recommended }, slot (slot)}
    <p>Slot {slot + 1}</p>
    <ul>
      {#each choices as { text }, at (at)}
        <li>
          {#if text}<code>{text}</code>{:else}<em>nothing</em>{/if}
          {#if at === recommended}<strong>recommended</strong>{/if}
        </li>
      {/each}
    </ul>
  {/each}
</details>

<style>
  summary {
    padding-block: 12px;
  }

  ul {
    margin: 0 0 8px;
    padding-left: 1.4em;
  }

  code {
    white-space: pre-wrap;
  }
</style>
