<!-- @component The ways on from an answer. Where the app is the judge, its grade is one button. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { GRADES, suggestedGrade, type Answer } from '$lib/cards/answer';
  import { shield } from '$lib/ui/focus';
  import type { Exit } from './session/session';

  interface Props {
    answer: Answer;
    exits: Exit[];
    onmiss: (answer: Answer) => void;
    onanswered?: () => void;
  }
  const { answer, exits, onmiss, onanswered }: Props = $props();
  onMount(() => {
    if (answer.right === false) onmiss(answer);
    onanswered?.();
  });
  const suggested = $derived(exits.find(({ grade }) => grade === suggestedGrade(answer))!);
  let isChanging = $state(false);
  const isFolded = $derived(!isChanging && answer.right !== null && exits.length === GRADES.length);
  const id = $props.id();
</script>

{#if isFolded}
  <button class="button quiet aside" onclick={() => (isChanging = true)}>Change grade</button>
  <div class="buttons">
    <button
      class="button primary large"
      aria-label="Continue"
      aria-describedby={id}
      aria-keyshortcuts="Space"
      onclick={() => suggested.take(answer)}
    >
      Continue
      <span {id}>{suggested.label}: back in {suggested.wait}</span>
    </button>
  </div>
{/if}
<!-- Hidden rather than absent, so that their keys still press them. -->
<div
  class="buttons"
  hidden={isFolded}
  tabindex="-1"
  data-exits
  {@attach (buttons) => void (isChanging && shield(buttons))}
>
  {#each exits as { grade, label, wait, take }, at (grade)}
    {@const isSuggested = grade === suggested.grade}
    <button
      class="button large"
      class:primary={isSuggested}
      aria-label={label}
      aria-describedby="{id}-{grade}"
      aria-keyshortcuts={isSuggested ? `${at + 1} Space` : `${at + 1}`}
      data-suggested={isSuggested || undefined}
      onclick={() => take(answer)}
    >
      {label}
      <span id="{id}-{grade}" data-wait>{wait}</span>
    </button>
  {/each}
</div>

<style>
  .large {
    flex-direction: column;
    gap: 1px;
    font-size: 0.9375rem;
  }

  .large.primary {
    font-size: 1.0625rem;
    --share: 1.9;
  }

  span {
    font-size: 0.75rem;
    font-weight: 400;
  }
</style>
