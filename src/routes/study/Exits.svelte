<script lang="ts">
  import { suggestedGrade, type Answer } from '$lib/cards/answer';
  import type { Exit } from './session/session';

  const { answer, exits }: { answer: Answer; exits: Exit[] } = $props();
  const suggested = $derived(suggestedGrade(answer));
  const id = $props.id();
</script>

<div class="buttons">
  {#each exits as { grade, label, wait, take }, at (grade)}
    <button
      class="button large"
      class:primary={grade === suggested}
      aria-label={label}
      aria-describedby="{id}-{grade}"
      aria-keyshortcuts={grade === suggested ? `${at + 1} Space` : `${at + 1}`}
      data-suggested={grade === suggested || undefined}
      onclick={() => take(answer)}
    >
      {label}
      <span id="{id}-{grade}" data-wait>{wait}</span>
    </button>
  {/each}
</div>

<style>
  .button {
    flex-direction: column;
    gap: 1px;
    font-size: 0.9375rem;
  }

  .button.primary {
    font-size: 1.0625rem;
    --share: 1.9;
  }

  span {
    font-size: 0.75rem;
    font-weight: 400;
  }
</style>
