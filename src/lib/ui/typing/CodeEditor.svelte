<!-- @component A field of Rust, with the keys that a phone's keyboard hides. -->
<script lang="ts">
  import { EditorView, placeholder as emptyHint } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Piece } from '../code/code-lines';
  import { verbatim } from '../controls/verbatim';
  import { rustEditing, slotMarks } from './rust-editing';

  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    /** The program as it began, for marking its slots. */
    template?: Piece[];
    onrun: () => void;
  }
  let { label, value = $bindable(), placeholder, template, onrun }: Props = $props();
  let view: EditorView;

  const KEYS: [name: string, before: string, after?: string][] = [
    ['&', '&'],
    ["'a", "'a"],
    ['mut', 'mut '],
    ['<>', '<', '>'],
    ["'static", "'static"],
  ];

  export function selection(): { from: number; to: number } {
    return view.state.selection.main;
  }

  function edit(parent: HTMLElement): () => void {
    view = untrack(
      () =>
        new EditorView({
          parent,
          doc: value,
          extensions: [
            rustEditing(() => onrun()),
            template ? slotMarks(template) : [],
            placeholder ? emptyHint(placeholder) : [],
            EditorView.contentAttributes.of({
              ...verbatim,
              spellcheck: 'false',
              'aria-label': label,
            }),
            EditorView.updateListener.of(({ docChanged, state }) => {
              if (docChanged) value = state.doc.toString();
            }),
          ],
        }),
    );
    return () => view.destroy();
  }

  $effect(() => {
    const [insert, { doc }] = [value, view.state];
    if (insert !== doc.toString())
      untrack(() => view.dispatch({ changes: { from: 0, to: doc.length, insert } }));
  });

  function type(before: string, after: string = ''): void {
    const { from, to } = selection();
    // `&` before `str` and `'a` after `&` must give `&'a str`.
    const space = /\w$/.test(before) && /\w/.test(view.state.sliceDoc(to, to + 1)) ? ' ' : '';
    const lead = /^\w/.test(before) && /\w/.test(view.state.sliceDoc(from - 1, from)) ? ' ' : '';
    const typed = lead + before + (after ? view.state.sliceDoc(from, to) : space);
    view.dispatch({
      changes: { from, to, insert: typed + after },
      selection: { anchor: from + typed.length },
      userEvent: 'input.type',
      scrollIntoView: true,
    });
    view.focus();
  }
</script>

<div class="editor">
  <div {@attach edit}></div>
  <div class="keys" role="group" aria-label="Keys">
    {#each KEYS as [name, before, after] (name)}
      <!-- A press must not take the focus, or the keyboard would close. -->
      <button
        type="button"
        class="button"
        onmousedown={(event) => event.preventDefault()}
        onclick={() => type(before, after)}
      >
        {name}
      </button>
    {/each}
  </div>
</div>

<style>
  .editor {
    margin-inline: calc(var(--gap) * -1);
    border-block: 1px solid var(--control-line);
    background: var(--surface);
  }

  .editor :global(.cm-editor.cm-focused) {
    outline: 2px solid var(--accent);
    outline-offset: -2px;
  }

  /* iOS zooms into a field under 16 px, so the size is 16 and the letters are drawn smaller. */
  .editor :global(.cm-editor .cm-scroller) {
    font: max(16px, 16px * var(--code-scale)) / 1.5 var(--mono);
    font-size-adjust: 0.44;
    font-variant-ligatures: none;
  }

  .editor :global(.cm-editor .cm-content) {
    min-height: 6em;
    padding-block: 8px;
    caret-color: var(--ink);
  }

  .editor :global(.cm-editor .cm-line) {
    padding-inline: 10px 4px;
    /* Typing over a selection, Chromium leaves the colour of its first word on the line. */
    color: inherit !important;
  }

  .editor :global(.cm-editor .cm-placeholder) {
    color: var(--muted);
  }

  .editor :global(.slot) {
    border-radius: 4px;
    background: var(--accent-wash);
    box-shadow: 0 0 0 1px var(--accent);
  }

  .editor :global(.after-slot) {
    margin-left: 3px;
    box-shadow: -3px 0 var(--accent);
  }

  .keys {
    position: sticky;
    bottom: 0;
    display: flex;
    gap: 1px;
    padding-top: 1px;
    background: var(--line);
  }

  .keys .button {
    flex: 1 1 auto;
    padding-inline: 0;
    border: 0;
    border-radius: 0;
    background: var(--sunken);
    font: var(--small) var(--mono);
    font-variant-ligatures: none;
  }

  @media (min-width: 700px) {
    .editor {
      margin-inline: 0;
      border-inline: 1px solid var(--control-line);
    }

    .editor :global(.cm-editor .cm-scroller) {
      font-size-adjust: none;
    }
  }

  @media (min-width: 700px) and (pointer: fine) {
    .keys {
      display: none;
    }
  }
</style>
