<script lang="ts">
  import { goto } from '$app/navigation';
  import { address } from '$lib/device/addresses';
  import Icon from '$lib/ui/Icon.svelte';
  import Dock from '../Dock.svelte';
  import { takeFocus } from '$lib/ui/focus';
  import type { LevelSession } from './level-session.svelte';

  const { session, known }: { session: LevelSession; known: number } = $props();
  const { decks } = $derived(session);
  const start = $derived(decks[Math.min(known, decks.length - 1)]);
</script>

<section class="study-body" tabindex="-1" aria-label="Your level" {@attach takeFocus}>
  <div class="study-column">
    <div role="status">
      <p class="muted small">You start at</p>
      <h2 data-start={start.id}>{start.title}</h2>
      <p class="muted">{start.description}</p>
    </div>
    {#if known > 0}
      <div>
        <h3>You seem to know</h3>
        <ul>
          {#each decks.slice(0, known) as { id, title } (id)}
            <li><Icon name="tick" size={18} />{title}</li>
          {/each}
        </ul>
      </div>
      <p class="muted small">
        The earlier decks stay on. From tomorrow one of their cards comes now and then, and if you
        miss it, that deck comes forward.
      </p>
    {:else}
      <p>The course takes you through it all from the beginning.</p>
    {/if}
    <div class="choices">
      <button class="button quiet" onclick={session.start}>Take it again</button>
      {#if known > 0}
        <button class="button quiet" onclick={session.startFromTheBeginning}>
          Begin with the first deck
        </button>
      {/if}
    </div>
  </div>
  <Dock>
    <div class="buttons">
      <button
        class="button primary large"
        aria-keyshortcuts="Space"
        onclick={() => goto(address('/study'), { replaceState: true })}
      >
        Study
      </button>
    </div>
  </Dock>
</section>

<style>
  h2 {
    font-size: 1.5rem;
  }

  h3 {
    margin: 0 0 4px;
    font-size: 1rem;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  li :global(svg) {
    flex: none;
    color: var(--right);
  }

  .choices {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
  }
</style>
