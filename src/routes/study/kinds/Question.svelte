<!-- @component The line above a program. The edition is always there, so it gives nothing away. -->
<script lang="ts">
  import type { Edition } from '$lib/cards/card';
  import { isBuiltIn } from '$lib/cards/deck';

  interface Props {
    text: string;
    edition: Edition;
    editionMatters: boolean;
    isChecked: boolean;
    /** Anyone can write a lock, so only the course's checks are ours. */
    deckId?: string;
  }
  const { text, edition, editionMatters, isChecked, deckId }: Props = $props();
</script>

<div class="question">
  <h2>{text}</h2>
  <span class="edition" class:matters={editionMatters} data-edition-matters={editionMatters}>
    Edition {edition}{editionMatters ? ' matters' : ''}
  </span>
</div>
{#if !isChecked}
  <p class="muted small">Not compiler-checked: this card rests on its author's word.</p>
{:else if deckId !== undefined && !isBuiltIn(deckId)}
  <p class="muted small">Checked with rustc, by its author's word.</p>
{/if}

<style>
  .question {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0 8px;
    min-height: 28px;
  }

  .edition {
    color: var(--muted);
    font-size: 0.75rem;
  }

  .matters {
    padding: 3px 8px;
    border-radius: 99px;
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: 600;
  }
</style>
