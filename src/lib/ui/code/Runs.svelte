<!-- @component Coloured code. It makes its own elements: a block of Svelte's for each run is slow to build. -->
<script lang="ts">
  import type { Run } from './code-lines';

  const { runs }: { runs: Run[] } = $props();
  // As text, so that a line which an answer leaves as it was is not drawn again.
  const content = $derived(JSON.stringify(runs));

  function draw(host: HTMLElement): void {
    const nodes = (JSON.parse(content) as Run[]).map(({ text, colour, underline }) => {
      if (colour === '.' && !underline) return text;
      const span = document.createElement('span');
      span.className = `c-${colour}`;
      if (underline) span.dataset.underline = underline;
      span.textContent = text;
      return span;
    });
    host.replaceChildren(...nodes);
  }
</script>

<span {@attach draw}></span>

<style>
  span :global([data-underline]) {
    /* In longhands, because WebKit drops a shorthand that names more than the line. */
    text-decoration-line: underline;
    text-decoration-color: var(--accent);
    text-decoration-thickness: 2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.4em;
  }

  span :global([data-underline='primary']) {
    text-decoration-style: wavy;
    text-decoration-color: var(--wrong);
    text-decoration-thickness: 1.5px;
    text-underline-offset: 0.3em;
  }
</style>
