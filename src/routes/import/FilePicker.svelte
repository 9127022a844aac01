<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    isCompact: boolean;
    onfiles: (files: File[]) => void;
    children: Snippet;
  }
  const { isCompact, onfiles, children }: Props = $props();

  function pick({ currentTarget: input }: Event & { currentTarget: HTMLInputElement }): void {
    onfiles([...(input.files ?? [])]);
    // So that choosing the same file again, after editing it, is a change.
    input.value = '';
  }
</script>

<div class={['stack', !isCompact && 'panel']}>
  <label class={['button', !isCompact && 'primary large']}>
    <!-- No `accept`: iOS greys out files whose extension it does not know. -->
    <input type="file" multiple onchange={pick} />
    {isCompact ? 'Choose other files' : 'Choose files'}
  </label>
  {#if !isCompact}
    <p class="muted small">
      Anki packages and text exports, spreadsheets, CSV, Quizlet lists, Markdown decks, Obsidian
      notes, mdbook-quiz TOML, and Outlives locks and backups. You see a preview first, and the
      files stay on this device.
    </p>
    <p class="muted small drop">Or drop files anywhere on this page.</p>
    {@render children()}
  {/if}
</div>

<style>
  label {
    position: relative;
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
    cursor: pointer;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  @media (hover: none) {
    .drop {
      display: none;
    }
  }
</style>
