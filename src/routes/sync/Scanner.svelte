<!-- @component Reads a QR code with the camera. It is done here because iOS would open a link in Safari, whose storage is not the app's. -->
<script lang="ts">
  import decodeQR from 'qr/decode.js';
  import { onMount } from 'svelte';

  const {
    onscanned,
    onfailed,
  }: { onscanned: (text: string) => void; onfailed: (cause: string) => void } = $props();
  const FRAME_MS = 200;
  let video: HTMLVideoElement;

  function scan(canvas: CanvasRenderingContext2D): void {
    const { videoWidth: width, videoHeight: height } = video;
    if (width === 0) return;
    Object.assign(canvas.canvas, { width, height });
    canvas.drawImage(video, 0, 0);
    try {
      onscanned(decodeQR(canvas.getImageData(0, 0, width, height)));
    } catch {
      // No code is in view yet.
    }
  }

  onMount(() => {
    const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
    const camera = Promise.resolve().then(() =>
      navigator.mediaDevices.getUserMedia({
        video: { facingMode: 'environment', width: { ideal: 1280 } },
      }),
    );
    camera.then(
      (stream) => video && (video.srcObject = stream),
      () => onfailed('The camera cannot be used. Allow it for this site, or paste the code.'),
    );
    const timer = setInterval(scan, FRAME_MS, canvas);
    return () => {
      clearInterval(timer);
      camera.then((stream) => stream.getTracks().forEach((track) => track.stop())).catch(() => {});
    };
  });
</script>

<video bind:this={video} autoplay muted playsinline aria-label="Camera"></video>

<style>
  video {
    width: 100%;
    aspect-ratio: 1;
    border-radius: var(--radius);
    background: var(--line);
    object-fit: cover;
  }
</style>
