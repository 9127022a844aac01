<!-- @component How a text file was read, why that is in doubt, and the means to read it otherwise. -->
<script lang="ts">
  import {
    COLUMN_ROLES,
    ENCODINGS,
    SEPARATORS,
    typedMark,
    type Choices,
    type ColumnRole,
    type Encoding,
    type Separator,
  } from '$lib/formats/read-options';
  import { verbatim } from '$lib/ui/controls/verbatim';
  import type { FileView } from './import-job';

  interface Props {
    file: FileView;
    choices: Choices;
    onchoose: (choices: Choices) => void;
  }
  const { file, choices, onchoose }: Props = $props();
  const { table, ambiguities = [] } = $derived(file);
  // svelte-ignore state_referenced_locally
  let open = $state(ambiguities.length > 0 || Boolean(file.failure || Object.keys(choices).length));

  const ROLE_NAMES: Record<ColumnRole, string> = {
    front: 'Front',
    back: 'Back',
    tags: 'Tags',
    deck: 'Deck',
    id: 'Id',
    notetype: 'Note type',
    ignore: 'Leave out',
  };
  const EXAMPLE_LENGTH = 60;
  const examples = (column: number): string =>
    (table?.firstRows ?? [])
      .slice(0, 2)
      .map((row) => row[column]?.slice(0, EXAMPLE_LENGTH))
      .filter(Boolean)
      .join(' · ');
  const choose = (more: Choices): void => onchoose({ ...choices, ...more });

  // While the file is read again, the table does not yet show the latest choices.
  function setRole(column: number, role: ColumnRole): void {
    const roles = (table?.columns ?? []).map((shown, at) => choices.columns?.[at] ?? shown);
    choose({ columns: roles.with(column, role) });
  }

  // Another separator gives other columns.
  function setSeparator(separator: Separator): void {
    const { columns, betweenSides, ...rest } = choices;
    onchoose({ ...rest, separator });
  }

  function setQuizlet(quizlet: boolean): void {
    const { columns, betweenSides, betweenCards, ...rest } = choices;
    onchoose({ ...rest, quizlet });
  }

  const MARKS = [
    ['betweenSides', 'Between sides'],
    ['betweenCards', 'Between cards'],
  ] as const;
  const asTyped = (mark = ''): string => mark.replaceAll('\n', '\\n').replaceAll('\t', '\\t');
</script>

<details bind:open>
  <summary>
    {!table ? 'Encoding' : file.encoding ? 'Encoding, separator and columns' : 'Layout'}
  </summary>
  <div class="stack">
    {#each ambiguities as { why }, at (at)}<p class="doubt small">{why}</p>{/each}
    {#if file.encoding}
      <label>
        Encoding
        <select
          value={file.encoding}
          onchange={(event) => choose({ encoding: event.currentTarget.value as Encoding })}
        >
          {#each Object.entries(ENCODINGS) as [value, name] (value)}<option {value}>
              {name}
            </option>{/each}
        </select>
      </label>
    {/if}
    {#if table?.quizlet}
      {#each MARKS as [name, label] (name)}
        <label>
          {label}
          <input
            {...verbatim}
            value={asTyped(table[name])}
            onchange={(event) =>
              choose({ quizlet: true, [name]: typedMark(event.currentTarget.value) })}
          />
        </label>
      {/each}
    {:else if table?.separator}
      <label>
        Separator
        <select
          value={table.separator}
          onchange={(event) => setSeparator(event.currentTarget.value as Separator)}
        >
          {#each Object.keys(SEPARATORS) as value (value)}
            <option {value}>{value[0].toUpperCase() + value.slice(1)}</option>
          {/each}
        </select>
      </label>
    {/if}
    {#if table}
      {#each table.columns as role, at (at)}
        <label>
          <span>Column {at + 1} <span class="example muted small">{examples(at)}</span></span>
          <select
            value={role}
            onchange={(event) => setRole(at, event.currentTarget.value as ColumnRole)}
          >
            {#each COLUMN_ROLES as value (value)}<option {value}>{ROLE_NAMES[value]}</option>{/each}
          </select>
        </label>
      {/each}
      <label class="tick">
        <input
          type="checkbox"
          checked={table.header}
          onchange={(event) => choose({ header: event.currentTarget.checked })}
        />
        The first row names the columns
      </label>
      <label class="tick">
        <input
          type="checkbox"
          checked={table.html}
          onchange={(event) => choose({ html: event.currentTarget.checked })}
        />
        The fields hold HTML
      </label>
      {#if file.encoding}
        <label class="tick">
          <input
            type="checkbox"
            checked={table.quizlet}
            onchange={(event) => setQuizlet(event.currentTarget.checked)}
          />
          A Quizlet list, with any separators
        </label>
      {/if}
    {/if}
  </div>
</details>

<style>
  .stack {
    gap: 8px;
    padding-bottom: 12px;
  }

  .doubt {
    padding: 10px;
    border-radius: 10px;
    background: var(--accent-wash);
  }

  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-items: center;
    gap: 8px;
    min-height: var(--tap);
  }

  .tick {
    grid-template-columns: auto 1fr;
  }

  .tick input {
    width: 20px;
    height: 20px;
  }

  .example {
    display: block;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
