<!-- @component The result and the actions, in thumb's reach. Children are an `aside` and `buttons`. -->
<script lang="ts" module>
  export interface Status {
    text: string;
    tone?: 'right' | 'wrong';
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '$lib/ui/Icon.svelte';
  import { shield } from '$lib/ui/focus';

  interface Props {
    status?: Status;
    /** Changes whenever the buttons take on a new meaning. */
    step?: unknown;
    children: Snippet;
  }
  const { status, step, children }: Props = $props();

  const currentStep = $derived(step);
  function shieldEachStep(controls: HTMLElement): void {
    void currentStep;
    shield(controls);
  }
</script>

<div class={['dock', status?.tone]}>
  <div class="controls" tabindex="-1" {@attach shieldEachStep}>
    {#if status}
      <p role="status" class:silent={!status.text}>
        {#if status.tone}<Icon name={status.tone === 'right' ? 'tick' : 'close'} size={20} />{/if}
        {status.text}
      </p>
    {/if}
    {@render children()}
  </div>
</div>

<style>
  .dock {
    position: sticky;
    z-index: 2;
    bottom: 0;
    border-top: 1px solid var(--line);
    background: var(--page);
  }

  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    max-width: var(--column);
    margin-inline: auto;
    padding: 0 var(--inset-right) max(12px, env(safe-area-inset-bottom)) var(--inset-left);
  }

  p {
    display: flex;
    flex: 1 1 9rem;
    align-items: center;
    gap: 6px;
    min-height: 50px;
    color: var(--muted);
    font-size: var(--small);
    line-height: 1.2;
  }

  /* With nothing to say, it takes no row of its own at a large text size. */
  .silent {
    flex-basis: 0;
  }

  .right {
    background: var(--right-wash);
    --tone: var(--right);
  }

  .wrong {
    background: var(--wrong-wash);
    --tone: var(--wrong);
  }

  :is(.right, .wrong) p {
    color: var(--tone);
    font-size: 0.9375rem;
    font-weight: 600;
  }

  .dock :global(.aside) {
    margin-right: -10px;
    font-size: var(--small);
  }

  .dock :global(.buttons) {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    gap: 6px;
  }

  .dock :global(.buttons[hidden]) {
    display: none;
  }

  .dock :global(.buttons:first-child) {
    margin-top: 12px;
  }

  .dock :global(.buttons > *) {
    flex: var(--share, 1) 1 0;
    min-width: min-content;
    padding-inline: 0.25rem;
  }

  @media (hover: hover) and (min-width: 700px) and (min-height: 481px) {
    .dock :global(.buttons > [aria-keyshortcuts]) {
      position: relative;
    }

    .dock :global(.buttons > [aria-keyshortcuts]::after) {
      content: attr(aria-keyshortcuts) / '';
      position: absolute;
      top: 4px;
      right: 8px;
      font: 0.6875rem var(--mono);
    }
  }

  @media (orientation: landscape) and (max-height: 480px) {
    .dock {
      top: 50px;
      flex: 0 0 calc(13rem + env(safe-area-inset-right));
      align-content: end;
      height: calc(100dvh - 50px);
      border-top: 0;
      border-left: 1px solid var(--line);
      --inset-left: 12px;
    }

    .controls {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 4px;
    }

    .dock :global(.buttons) {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(5rem, 1fr));
    }
  }
</style>
