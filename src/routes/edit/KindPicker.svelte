<script lang="ts">
  import { KIND_NAMES } from '$lib/ui/words';
  import { BLANKS, type NewKind } from './templates';

  interface Props {
    kind: string;
    hasText: boolean;
    onpick: (kind: NewKind) => void;
  }
  const { kind, hasText, onpick }: Props = $props();
  const kinds = Object.keys(BLANKS) as NewKind[];

  function pick(picked: NewKind): void {
    if (picked === kind) return;
    if (!hasText || confirm('Start another kind of card? Your text will be lost.')) onpick(picked);
  }
</script>

<div role="group" aria-label="Kind of card">
  {#each kinds as value (value)}
    <button type="button" class="button" aria-pressed={value === kind} onclick={() => pick(value)}>
      {KIND_NAMES[value]}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    gap: 6px;
  }

  .button {
    flex: 1 1 auto;
    padding-inline: 4px;
    font-size: var(--small);
  }

  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--accent);
  }
</style>
