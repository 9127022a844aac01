<script lang="ts">
  import { onMount } from 'svelte';
  import type { Attempt } from '$lib/cards/fix/attempt';
  import type { FixCard } from '$lib/cards/card';
  import { codeLines } from '$lib/ui/code/code-lines';
  import Runs from '$lib/ui/code/Runs.svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import Sheet from '$lib/ui/Sheet.svelte';

  interface Props {
    card: FixCard;
    slot: number;
    /** The slot in the program, which the sheet must leave in view. */
    place: HTMLElement;
    attempt: Attempt;
    order: number[];
    onpick: (choice: number) => void;
    onclose: () => void;
  }
  const { card, slot, place, attempt, order, onpick, onclose }: Props = $props();

  const MARGIN_PX = 16;
  onMount(() => {
    const [box, column] = [place, place.closest<HTMLElement>('.study-column')!];
    const height = document.querySelector<HTMLElement>('dialog[open]')!.offsetHeight;
    column.style.setProperty('--sheet-room', `${height + MARGIN_PX}px`);
    box.style.outline = '2px solid var(--accent)';
    const { top, bottom } = box.getBoundingClientRect();
    const underSheet = bottom + MARGIN_PX - (innerHeight - height);
    const belowHeader = top - document.querySelector('header')!.offsetHeight - 4;
    scrollBy(0, Math.min(Math.max(0, underSheet), belowHeader));
    return () => {
      column.style.removeProperty('--sheet-room');
      box.style.outline = '';
    };
  });
</script>

<Sheet title="Slot {slot + 1} of {card.slots.length}" tallest="60dvh" {onclose}>
  {#each order as choice, at (choice)}
    {@const code = card.slots[slot].choices[choice]}
    <button
      class="button"
      aria-label={code.text.trim() || 'nothing'}
      aria-pressed={attempt[slot] === choice}
      aria-keyshortcuts={`${at + 1}`}
      data-choice={choice}
      onclick={() => onpick(choice)}
    >
      {#if code.text.trim()}
        <code translate="no">
          {#each codeLines([code]) as { number, chunks } (number)}
            <span class="line"><Runs runs={chunks[0].runs} /></span>
          {/each}
        </code>
      {:else}
        <em class="muted">nothing</em>
      {/if}
      {#if attempt[slot] === choice}<Icon name="tick" size={18} />{/if}
    </button>
  {/each}
</Sheet>

<style>
  .button {
    justify-content: space-between;
    min-height: 48px;
    padding-inline: 12px;
    font-weight: 400;
    text-align: left;
  }

  code {
    min-width: 0;
    font-size: calc(0.875rem * var(--code-scale));
    line-height: 1.4;
  }

  .line {
    display: block;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
