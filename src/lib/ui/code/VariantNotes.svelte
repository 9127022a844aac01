<!-- @component Says where another edition, or the next borrow checker, gives the opposite verdict. -->
<script lang="ts">
  import type { Variant } from '../../cards/card';
  import Icon from '../Icon.svelte';

  const { compiles, flippedBy }: { compiles: boolean; flippedBy: Variant[] } = $props();
</script>

{#each flippedBy as variant (variant)}
  <p class="small" data-variant={variant}>
    <Icon name="info" size={20} />
    {#if variant === 'polonius'}
      A change is coming: Polonius, the next borrow checker, {compiles ? 'rejects' : 'accepts'} this program.
    {:else}
      Under edition {variant} this program {compiles ? 'does not compile' : 'compiles'}.
    {/if}
  </p>
{/each}

<style>
  p {
    display: flex;
    gap: 8px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--accent-wash);
  }
</style>
