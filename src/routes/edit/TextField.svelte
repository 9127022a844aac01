<!-- @component A field of Markdown or HTML, with the marks that a phone's keyboard hides, and its problems. -->
<script lang="ts">
  import { verbatim } from '$lib/ui/controls/verbatim';
  import { straightenCode } from './straight-quotes';

  interface Props {
    label: string;
    value: string | undefined;
    /** What the field held when it was last saved. */
    original?: string;
    isHtml?: boolean;
    isOneLine?: boolean;
    hasGaps?: boolean;
    hint?: string;
    problems?: { line?: number; message: string }[];
  }
  let {
    label,
    value = $bindable(),
    original = '',
    isHtml = false,
    isOneLine = false,
    hasGaps = false,
    hint,
    problems = [],
  }: Props = $props();
  const id = $props.id();
  let field = $state<HTMLTextAreaElement | HTMLInputElement>()!;

  const attributes = $derived({
    id,
    ...verbatim,
    'aria-describedby': `${id}-notes`,
    'aria-invalid': problems.length > 0,
    oninput: (event: Event) => take(!(event as InputEvent).isComposing),
    oncompositionend: () => take(true),
  });

  function take(mayChange: boolean): void {
    const text = mayChange ? straightenCode(field.value, original, isHtml) : field.value;
    if (text !== field.value) {
      const { selectionStart, selectionEnd } = field;
      field.value = text;
      field.setSelectionRange(selectionStart, selectionEnd);
    }
    value = text;
  }

  function wrap(before: string, after: string = ''): void {
    const [from, to] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
    const inside = after ? field.value.slice(from, to) : '';
    field.focus();
    field.setRangeText(before + inside + after, from, to);
    field.setSelectionRange(from + before.length, from + before.length + inside.length);
    take(true);
  }

  function addBlock(): void {
    const atLineStart = /(^|\n)$/.test(field.value.slice(0, field.selectionStart ?? 0));
    if (isHtml) wrap('<pre><code>', '</code></pre>');
    else wrap(`${atLineStart ? '' : '\n'}\`\`\`rust\n`, '\n```\n');
  }

  function addGap(): void {
    const numbers = Array.from(field.value.matchAll(/\{\{c(\d+)::/g), ([, number]) =>
      Number(number),
    );
    wrap(`{{c${Math.max(0, ...numbers) + 1}::`, '}}');
  }

  function selectLine(line: number): void {
    const lines = field.value.split('\n');
    const from = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    field.focus();
    field.setSelectionRange(from, from + (lines[line - 1]?.length ?? 0));
  }
</script>

{#snippet key(text: string, name: string, action: () => void)}
  <!-- A press must not take the focus, or the keyboard would close. -->
  <button
    type="button"
    class="button quiet"
    aria-label={name}
    onmousedown={(event) => event.preventDefault()}
    onclick={action}
  >
    {text}
  </button>
{/snippet}

<div class="stack">
  <div class="heading">
    <label for={id}>{label}</label>
    {#if !isOneLine}
      {#if hasGaps}{@render key('Gap', 'Gap', addGap)}{/if}
      {@render key("'a", 'Insert a lifetime', () => wrap("'a"))}
      {@render key('Code', 'Code', () => (isHtml ? wrap('<code>', '</code>') : wrap('`', '`')))}
      {@render key('Block', 'Block of Rust', addBlock)}
    {/if}
  </div>
  {#if isOneLine}
    <input {...attributes} {value} bind:this={field} />
  {:else}
    <textarea
      {...attributes}
      {value}
      rows={Math.max(3, (value ?? '').split('\n').length)}
      bind:this={field}></textarea>
  {/if}
  <div id="{id}-notes" class="stack small">
    {#each problems as { line, message }, at (at)}
      {#if line}
        <button type="button" class="problem" onclick={() => selectLine(line)}>
          <u>Line {line}</u>: {message}
        </button>
      {:else}
        <p class="problem">{label}: {message}</p>
      {/if}
    {/each}
    {#if isHtml}<p class="muted">This came from a file as HTML, and is edited as HTML.</p>{/if}
    {#if hint}<p class="muted">{hint}</p>{/if}
  </div>
</div>

<style>
  .stack {
    gap: 4px;
  }

  .heading {
    display: flex;
    align-items: center;
  }

  label {
    flex: 1;
    font-weight: 600;
  }

  .button {
    padding-inline: 8px;
    font-size: var(--small);
  }

  textarea {
    min-height: 5.5em;
    padding-inline: 8px;
    font-family: var(--mono);
    font-variant-ligatures: none;
    letter-spacing: -0.04em;
    line-height: 1.4;
    tab-size: 4;
    resize: vertical;
    field-sizing: content;
  }

  [aria-invalid='true'] {
    border-color: var(--wrong);
  }

  .problem {
    padding: 10px;
    border: 0;
    border-radius: 8px;
    background: var(--wrong-wash);
    color: var(--wrong);
    text-align: left;
  }
</style>
