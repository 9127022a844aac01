<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Program } from '../../cards/card';
  import ProgramLinks from '../code/ProgramLinks.svelte';
  import VariantNotes from '../code/VariantNotes.svelte';
  import ProgramMap from '../code/ProgramMap.svelte';
  import Icon from '../Icon.svelte';

  interface Props extends Omit<Program, 'id' | 'explanation'> {
    name: string;
    changedLines?: number[];
    children?: Snippet;
  }
  const {
    name,
    code,
    edition,
    compiles,
    codes,
    errors,
    flippedBy,
    changedLines,
    children,
    borrows,
    spelling,
  }: Props = $props();
</script>

<section class="stack" aria-label={name}>
  <h3>
    {name}
    <span class="verdict" class:compiles>
      <Icon name={compiles ? 'tick' : 'close'} size={18} />
      {compiles ? 'Compiles' : "Doesn't compile"}
      {errors.length === 0 ? codes.join(', ') : ''}
    </span>
  </h3>
  <ProgramMap pieces={[code]} {errors} pictures={{ borrows, spelling }} {changedLines} />
  {@render children?.()}
  <VariantNotes {compiles} {flippedBy} />
  <ProgramLinks text={code.text} {edition} />
</section>

<style>
  section {
    gap: 8px;
    margin-top: 4px;
  }

  h3 {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    column-gap: 8px;
  }

  .verdict {
    display: flex;
    align-items: center;
    gap: 4px;
    color: var(--wrong);
  }

  .compiles {
    color: var(--right);
  }
</style>
