<!-- @component A screen's main actions, held in thumb's reach above the tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="row" data-sticky-bar>{@render children()}</div>

<style>
  :global(html:has([data-sticky-bar])) {
    scroll-padding-bottom: 140px !important;
  }

  .row {
    --tabs: calc(57px + env(safe-area-inset-bottom));
    position: sticky;
    z-index: 1;
    bottom: var(--tabs);
    margin-inline: calc(var(--gap) * -1);
    padding: 10px var(--gap);
    border-top: 1px solid var(--line);
    background: var(--page);
  }

  /* In landscape, or under a keyboard, it would cover most of what is left. */
  @media (max-height: 480px) {
    .row {
      position: static;
    }
  }

  @media (min-width: 900px) {
    .row {
      --tabs: 0px;
    }
  }
</style>
