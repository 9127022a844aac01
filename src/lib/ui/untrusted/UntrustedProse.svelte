<!-- @component HTML and CSS from a file: sanitised, and kept in a shadow root inside a box that clips it. -->
<script lang="ts">
  import type { Prose } from '../../cards/card';
  import { mediaSource } from './media-source';
  import { showProse } from './show-prose';

  interface Props {
    prose: Prose;
    /** The deck's CSS. */
    style?: string;
  }
  const { prose, style = '' }: Props = $props();
  const findMedia = mediaSource();
  // Derived, so that a row that is read again with the same text does not restart a sound.
  const html = $derived(prose.html);
  const css = $derived(style);
</script>

<!-- The box is not the host, because rules inside a shadow root can style their host. -->
<div class="box"><div {@attach (host) => showProse(host, html, css, findMedia)}></div></div>

<style>
  .box {
    contain: layout paint style;
    min-width: 0;
    overflow: auto hidden;
  }
</style>
