<script lang="ts">
  import DOMPurify from 'dompurify';
  import type { Prose } from '../../cards/card';

  const { prose }: { prose: Prose } = $props();
  const html = $derived(
    DOMPurify.sanitize(prose.html, { FORBID_TAGS: ['style', 'form'], FORBID_ATTR: ['style'] }),
  );
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- sanitised above -->
<div class="prose">{@html html}</div>
