<script lang="ts">
  import type { CardFilter } from '$lib/storage/search/card-filter';
  import { KIND_NAMES } from '$lib/ui/words';
  import { verbatim } from '$lib/ui/controls/verbatim';
  import { STATE_NAMES } from './card-words';

  interface Props {
    filter: CardFilter;
    /** Of the decks, by id. */
    titles: Map<string, string>;
    codes: string[];
    onchange: (part: Partial<CardFilter>) => void;
  }
  const { filter, titles, codes, onchange }: Props = $props();

  type Menu = { part: keyof CardFilter; label: string; any: string; options: string[][] };
  const menus: Menu[] = $derived([
    { part: 'deck', label: 'Deck', any: 'All decks', options: [...titles] },
    { part: 'state', label: 'State', any: 'Any state', options: Object.entries(STATE_NAMES) },
    { part: 'kind', label: 'Kind', any: 'Any kind', options: Object.entries(KIND_NAMES) },
    {
      part: 'code',
      label: 'Error code',
      any: 'Any error',
      options: codes.map((code) => [code, code]),
    },
  ]);
</script>

<div class="filters" role="search">
  <input
    type="search"
    aria-label="Search cards"
    placeholder="Words, code or “a phrase”"
    {...verbatim}
    value={filter.text}
    oninput={({ currentTarget }) => onchange({ text: currentTarget.value })}
  />
  {#each menus as { part, label, any, options } (part)}
    {@const chosen = filter[part]}
    <select
      aria-label={label}
      class:set={chosen !== ''}
      value={chosen}
      onchange={({ currentTarget }) => onchange({ [part]: currentTarget.value })}
    >
      <option value="">{any}</option>
      {#each options as [value, name] (value)}<option {value}>{name}</option>{/each}
      <!-- An address may name what no card has. -->
      {#if chosen && !options.some(([value]) => value === chosen)}
        <option value={chosen}>{chosen}</option>
      {/if}
    </select>
  {/each}
</div>

<style>
  .filters {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
  }

  input {
    grid-column: 1 / -1;
  }

  select {
    text-overflow: ellipsis;
  }

  .set {
    border-color: var(--accent);
    background: var(--accent-wash);
    font-weight: 600;
  }

  @media (min-width: 600px) {
    .filters {
      grid-template-columns: repeat(4, minmax(0, 1fr));
    }
  }
</style>
