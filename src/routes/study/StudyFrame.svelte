<!-- @component The frame of a review: a bar on top, the keyboard, and no tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import { address } from '$lib/device/addresses';
  import Icon from '$lib/ui/Icon.svelte';
  import { listenForShortcuts } from './shortcuts';
  import './study.css';

  interface Props {
    title: string;
    deckId: string | null;
    /** What has just happened. */
    notice?: string;
    summary: string;
    done: number;
    left: number;
    actions?: Snippet;
    alert?: Snippet;
    children: Snippet;
  }
  const { title, deckId, notice, summary, done, left, actions, alert, children }: Props = $props();

  $effect(listenForShortcuts);

  // Leaving steps back, so that the back button does not lead into the review again.
  let cameFromApp = false;
  afterNavigate(({ from }) => (cameFromApp = Boolean(from?.route.id)));
  function leave(event: MouseEvent): void {
    if (!cameFromApp) return;
    event.preventDefault();
    history.back();
  }
</script>

<svelte:head><title>{title} · Outlives</title></svelte:head>

<div class="frame">
  <header>
    <div class="bar">
      <a
        class="button quiet"
        href={deckId ? address('/decks/deck', { id: deckId }) : address('/')}
        aria-label="Leave"
        data-sveltekit-replacestate
        onclick={leave}
      >
        <Icon name="close" />
      </a>
      <h1 class="visually-hidden">{title}</h1>
      <p class="muted">
        <strong aria-live="polite">{notice}</strong> <span data-summary>{summary}</span>
      </p>
      {@render actions?.()}
    </div>
    <div class="track"><div style:scale="{done / Math.max(1, done + left)} 1"></div></div>
    <div class="alert">{@render alert?.()}</div>
  </header>
  <main>{@render children()}</main>
</div>

<style>
  .frame,
  main {
    display: flex;
    flex: 1;
    flex-direction: column;
  }

  .frame {
    min-height: 100dvh;
  }

  header {
    position: sticky;
    z-index: 2;
    top: 0;
    padding-top: env(safe-area-inset-top);
    background: var(--page);
  }

  .bar,
  .alert {
    max-width: var(--column);
    margin-inline: auto;
  }

  .bar {
    display: flex;
    align-items: center;
    padding: 2px calc(var(--inset-right) - 10px) 2px calc(var(--inset-left) - 12px);
  }

  /* The bar stays on one row at any text size. */
  .bar :global(.button) {
    font-size: min(1rem, 6vw);
  }

  .alert > :global(*) {
    margin: 8px var(--inset-right) 8px var(--inset-left);
  }

  p {
    flex: 1;
    font-size: min(0.8125rem, 5vw);
    line-height: 1.15;
  }

  .track {
    background: var(--line);
  }

  .track div {
    height: 2px;
    background: var(--accent);
    transform-origin: left;
    transition: scale 0.2s;
  }
</style>
