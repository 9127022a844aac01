<script lang="ts">
  import type { CardOf } from '../../cards/card';
  import type { DeckLook } from '../../cards/deck';
  import Icon from '../Icon.svelte';
  import Prose from '../Prose.svelte';
  import TryIt from '../typing/TryIt.svelte';

  const { card, deck }: { card: CardOf<'choice'>; deck: DeckLook } = $props();
</script>

<div class="panel stack">
  <Prose prose={card.prompt} {deck} />
  <ul class="stack">
    {#each card.options as { text, right }, at (at)}
      <li class:right>
        <span role="img" aria-label={right ? 'Right' : 'Wrong'}>
          <Icon name={right ? 'tick' : 'close'} />
        </span>
        <div><Prose prose={text} {deck} /></div>
      </li>
    {/each}
  </ul>
  <Prose prose={card.explanation} {deck} />
</div>
<TryIt html={card.prompt.html} />

<style>
  ul {
    gap: 6px;
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 8px;
    padding: 8px;
    border-radius: 8px;
  }

  li span {
    display: flex;
    color: var(--muted);
  }

  .right {
    background: var(--right-wash);
  }

  .right span {
    color: var(--right);
  }
</style>
