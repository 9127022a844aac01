<!-- @component The frame of every screen but a review: a heading, the content and the tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import Tabs from './Tabs.svelte';

  interface Props {
    title: string;
    /** The address of the screen above this one. */
    back?: string;
    actions?: Snippet;
    children: Snippet;
  }
  const { title, back, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} · Outlives</title></svelte:head>

<div class="screen">
  <main class="stack">
    <div class="heading">
      {#if back}<a class="button quiet" href={back} aria-label="Back"><Icon name="back" /></a>{/if}
      <h1>{title}</h1>
      {@render actions?.()}
    </div>
    {@render children()}
  </main>
  <Tabs />
</div>

<style>
  .screen {
    display: flex;
    flex-direction: column;
    min-height: 100dvh;
  }

  main {
    flex: 1;
    gap: var(--gap);
    width: 100%;
    max-width: var(--column);
    margin-inline: auto;
    padding: max(var(--gap), env(safe-area-inset-top)) var(--inset-right) 24px var(--inset-left);
  }

  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
    min-height: var(--tap);
  }

  a {
    margin-left: -12px;
  }

  h1 {
    flex: 1 1 6rem;
    min-width: 0;
  }

  @media (min-width: 900px) {
    .screen {
      flex-direction: column-reverse;
    }
  }
</style>
