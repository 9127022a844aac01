<!--
@component Hands over a file that is already made. A download may do nothing in an installed iOS app,
and the share sheet opens only straight from a tap, so prepare the file first and then show this.
-->
<script lang="ts">
  import { onMount, tick } from 'svelte';

  interface Props {
    /** `bytes` may be a Blob, which saves a copy of a large file. */
    file: { bytes: Uint8Array | Blob; fileName: string; type: string };
    /** Called when the download starts or the share sheet has taken the file. */
    onsaved?: () => void;
    /** Starts the download without another tap, wherever downloads work. */
    downloadAtOnce?: boolean;
  }
  const { file, onsaved, downloadAtOnce = false }: Props = $props();

  // A download that has just started still reads from the address.
  const REVOKE_DELAY_MS = 60_000;

  const prepared = $derived(new File([file.bytes as BlobPart], file.fileName, { type: file.type }));
  let link: HTMLAnchorElement | null;
  let href = $state<string>();
  let refusedFile = $state.raw<File>();
  const refused = $derived(refusedFile === prepared);
  const canShare = $derived(!refused && navigator.canShare?.({ files: [prepared] }));

  $effect(() => {
    const url = URL.createObjectURL(prepared);
    href = url;
    return () => setTimeout(() => URL.revokeObjectURL(url), REVOKE_DELAY_MS);
  });

  onMount(async () => {
    const isInstalledOnIos = 'standalone' in navigator && navigator.standalone === true;
    await tick();
    if (downloadAtOnce && !isInstalledOnIos) link?.click();
  });

  async function share(): Promise<void> {
    try {
      await navigator.share({ files: [prepared] });
      onsaved?.();
    } catch (error) {
      // The learner closed the sheet, or tapped again while it was opening.
      if (['AbortError', 'InvalidStateError'].includes((error as Error).name)) return;
      // Chromium says that it can share any file, then refuses most kinds.
      refusedFile = prepared;
    }
  }

  function describeSize(bytes: number): string {
    return bytes < 999_000 ? `${Math.ceil(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
  }
</script>

<div class="stack">
  <p class="small">
    <b>{file.fileName}</b> <span class="muted">{describeSize(prepared.size)}</span>
  </p>
  <div class="row">
    <a
      bind:this={link}
      class="button primary"
      {href}
      download={file.fileName}
      onclick={() => onsaved?.()}
    >
      Download
    </a>
    {#if canShare}<button class="button" onclick={share}>Share…</button>{/if}
  </div>
  {#if refused}
    <p class="small" role="alert">This browser would not share the file. Download it instead.</p>
  {/if}
</div>

<style>
  .stack {
    gap: 8px;
  }

  span {
    margin-left: 4px;
    white-space: nowrap;
  }

  .button {
    flex: 1;
  }
</style>
