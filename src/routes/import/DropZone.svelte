<!-- @component Takes files that are dropped anywhere on the page, or pasted outside a field. -->
<script lang="ts">
  import { pastedFile } from './arrivals';

  const { onfiles }: { onfiles: (files: File[]) => void } = $props();
  let isOver = $state(false);

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    isOver = true;
  }

  function ondrop(event: DragEvent): void {
    isOver = false;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    onfiles([...event.dataTransfer.files]);
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (!clipboardData || (target as Element).matches?.('textarea, input:not([type=file])')) return;
    const text = clipboardData.getData('text/plain');
    // A spreadsheet copies a picture of its cells too, and a file manager the file's name.
    const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
    onfiles(files.length === 0 && text.trim() ? [pastedFile(text)] : files);
  }
</script>

<svelte:window
  {ondragover}
  {ondrop}
  {onpaste}
  ondragleave={(event) => (isOver = Boolean(event.relatedTarget) && isOver)}
/>

{#if isOver}<div aria-hidden="true">Drop to preview</div>{/if}

<style>
  div {
    position: fixed;
    z-index: 3;
    display: grid;
    place-items: center;
    inset: 8px;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: var(--accent-wash);
    font-size: 1.375rem;
    opacity: 0.94;
    pointer-events: none;
  }
</style>
