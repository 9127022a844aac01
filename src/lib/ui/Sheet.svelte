<!-- @component A modal panel at the bottom, open for as long as it is rendered. -->
<script lang="ts">
  import { beforeNavigate } from '$app/navigation';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  interface Props {
    title: string;
    /** A CSS height, for a sheet that must leave some of the screen in view. */
    tallest?: string;
    onclose: () => void;
    children: Snippet;
  }
  const { title, tallest, onclose, children }: Props = $props();
  const titleId = $props.id();

  // The back button closes the sheet, not the screen under it.
  beforeNavigate((navigation) => {
    if (navigation.type !== 'popstate') return;
    navigation.cancel();
    onclose();
  });

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      // A pointer user's Space must keep meaning "go on", so only keyboard focus is handed back.
      if (wasKeyboard && opener instanceof HTMLElement)
        queueMicrotask(() => opener.focus({ preventScroll: true }));
    };
  }
  const wasKeyboard = !document.activeElement?.matches(':hover');
</script>

<dialog
  {@attach open}
  aria-labelledby={titleId}
  style:max-height={tallest}
  {onclose}
  onclick={(event) => event.target === event.currentTarget && onclose()}
>
  <div class="stack">
    <div class="heading">
      <h2 id={titleId}>{title}</h2>
      <button class="button quiet" aria-label="Close" onclick={onclose}>
        <Icon name="close" />
      </button>
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: 100%;
    max-width: var(--column);
    max-height: 88dvh;
    margin: auto auto 0;
    padding: 0;
    border: 0;
    border-radius: 18px 18px 0 0;
    background: var(--page);
    color: inherit;
    overscroll-behavior: contain;
    animation: rise 0.14s ease-out;
  }

  dialog::backdrop {
    background: var(--backdrop);
  }

  .stack {
    gap: 8px;
    padding: 6px var(--inset-right) max(var(--gap), env(safe-area-inset-bottom)) var(--inset-left);
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-right: -10px;
  }

  @keyframes rise {
    from {
      translate: 0 24px;
    }
  }
</style>
