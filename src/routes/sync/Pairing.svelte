<script lang="ts">
  import encodeQR from 'qr';
  import type { Connection } from '$lib/storage/sync/sync-state';
  import { pairingCode } from '$lib/sync/pairing-code';

  const { connection }: { connection: Connection } = $props();
  const code = $derived(pairingCode(connection));
  const squares = $derived(encodeQR(code, 'raw', { ecc: 'low', border: 4 }));
  const path = $derived(
    squares
      .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')))
      .join(''),
  );
  let copying = $state('Copy the code');

  async function copy(): Promise<void> {
    copying = await navigator.clipboard.writeText(code).then(
      () => 'Copied',
      () => 'Select the code to copy it',
    );
  }
</script>

<p>
  On the other device, open Sync in Settings, and scan or paste this. Whoever has it can read and
  change your data.
</p>
<svg
  viewBox="0 0 {squares.length} {squares.length}"
  role="img"
  aria-label="QR code"
  shape-rendering="crispEdges"
>
  <path d={path} />
</svg>
<code data-pairing-code>{code}</code>
<button class="button" aria-live="polite" onclick={copy}>{copying}</button>

<style>
  svg {
    width: min(100%, 420px);
    margin-inline: auto;
    /* Scanners want dark on light, whatever the theme. */
    background: #fff;
    fill: #000;
    forced-color-adjust: none;
  }

  code {
    font-size: 0.75rem;
    word-break: break-all;
    -webkit-user-select: all;
    user-select: all;
  }
</style>
