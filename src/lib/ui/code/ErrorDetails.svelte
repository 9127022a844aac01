<!-- @component What goes under a program with an error drawn on it. -->
<script lang="ts">
  import { borrowStory } from '../../cards/borrow-story';
  import type { Diagnostic } from '../../cards/diagnostic';
  import Ticked from './Ticked.svelte';

  interface Props {
    errors: Diagnostic[];
    shown: number;
    onshow: (error: number) => void;
  }
  const { errors, shown, onshow }: Props = $props();
  const error = $derived(errors[shown]);
  const story = $derived(borrowStory(error));
  let isOpen = $state(false);
</script>

<div class="stack details">
  <p class="message">
    <strong>error{error.code ? `[${error.code}]` : ''}</strong>
    <Ticked text={error.message} />
  </p>
  {#if story}
    <p class="muted small">
      The bar is the borrow: it starts on line {story.start} and {story.isOpenEnded
        ? `${story.end === story.start ? 'that line' : `line ${story.end}`} needs it to go on`
        : `is last needed on line ${story.end}`}.
      {#if story.clash}The cross is the clash, on line {story.clash}.{/if}
    </p>
  {/if}
  {#if errors.length > 1}
    <div class="row" role="group" aria-label="Errors">
      {#each errors as { code }, at (at)}
        <button
          type="button"
          class="button small"
          aria-pressed={at === shown}
          onclick={() => onshow(at)}
        >
          Error {at + 1}{code ? ` · ${code}` : ''}
        </button>
      {/each}
    </div>
  {/if}
  <details class="small" bind:open={isOpen}>
    <summary>
      {error.code?.startsWith('E')
        ? `What ${error.code} means, and rustc's full text`
        : "rustc's full text"}
    </summary>
    {#if isOpen}
      {#await import('./error-meanings').catch(() => null) then loaded}
        {@const meaning = loaded?.errorMeaning(error.code)}
        {#if meaning}<p><Ticked text={meaning} /></p>{/if}
      {/await}
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so a keyboard must reach it) -->
    <pre tabindex="0" role="group" aria-label="rustc's output">{errors
        .map(({ rendered }) => rendered)
        .join('\n\n')}</pre>
  </details>
</div>

<style>
  .details {
    gap: 4px;
  }

  .message {
    font-size: 0.9375rem;
    line-height: 1.4;
  }

  strong {
    color: var(--wrong);
  }

  [aria-pressed='true'] {
    border: 2px solid var(--accent);
    background: var(--accent-wash);
  }

  summary {
    padding-block: 12px;
  }

  pre {
    margin: 8px 0 0;
    padding: 10px;
    overflow-x: auto;
    border-radius: 8px;
    background: var(--sunken);
    font-size: 12px;
  }
</style>
