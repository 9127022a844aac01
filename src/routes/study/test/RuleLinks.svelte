<script lang="ts">
  import { deckIdOf } from '$lib/cards/deck';
  import { address } from '$lib/device/addresses';
  import Prose from '$lib/ui/Prose.svelte';
  import type { Rule } from './test-session.svelte';

  const { rules }: { rules: Rule[] } = $props();
</script>

<ul>
  {#each rules as { key, title } (key)}
    <li>
      <a href={address('/cards/card', { key })}>
        <Prose prose={title} deck={{ id: deckIdOf(key) }} />
      </a>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
    text-align: start;
  }

  a {
    display: flex;
    align-items: center;
    min-height: var(--tap);
  }
</style>
