<script lang="ts">
  import type { Edition } from '../../cards/card';
  import TryIt from '../typing/TryIt.svelte';
  import { playgroundAddress } from './playground';

  const { text, edition }: { text: string; edition: Edition } = $props();
  let copied = $state.raw<{ text: string; worked: boolean }>();
  const outcome = $derived(copied?.text === text ? copied.worked : null);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      copied = { text, worked: true };
    } catch {
      copied = { text, worked: copyByCommand() };
    }
  }

  /** Plain HTTP has no clipboard API. */
  function copyByCommand(): boolean {
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill);
    const worked = document.execCommand('copy');
    document.removeEventListener('copy', fill);
    return worked;
  }
</script>

<div class="row">
  <TryIt {text} {edition} />
  <button type="button" class="button small" aria-live="polite" onclick={copy}>
    {outcome === null ? 'Copy' : outcome ? 'Copied' : 'Could not copy'}
  </button>
  <a class="button small" href={playgroundAddress(text, edition)} target="_blank" rel="noopener">
    Open in Playground
  </a>
</div>
