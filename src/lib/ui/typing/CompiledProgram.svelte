<!-- @component rustc's verdict on a typed program, with its errors on the borrow map. -->
<script lang="ts" module>
  import type { Verdict } from '../../device/compiler/find-compiler';

  export interface Compiled {
    text: string;
    verdict: Verdict;
    /** Completes "rustc 1.95.0, …". */
    where: string;
  }

  export function whereAt(host: string | null): string {
    return host === null ? 'on your computer' : `at ${host}`;
  }
</script>

<script lang="ts">
  import { errorCodes } from '../../cards/diagnostic';
  import { highlightRust } from '../../rendering/highlight';
  import ProgramMap from '../code/ProgramMap.svelte';
  import Icon from '../Icon.svelte';
  import { bringIntoView } from './into-view';

  const { text, verdict, where }: Compiled = $props();
  const { errors, checkedBy } = $derived(verdict);
  const codes = $derived(errorCodes(errors).join(', '));
</script>

<div
  class="stack"
  data-verdict={errors.length === 0 ? 'compiles' : 'fails'}
  {@attach bringIntoView}
>
  <div>
    <p role="status" class={errors.length === 0 ? 'right' : 'wrong'}>
      <Icon name={errors.length === 0 ? 'tick' : 'close'} size={20} />
      {errors.length === 0 ? 'It compiles.' : `Doesn't compile${codes && `: ${codes}`}`}
    </p>
    <p class="muted small">rustc {checkedBy}, {where}</p>
  </div>
  {#if errors.length > 0 || verdict.borrows || verdict.spelling}
    <ProgramMap pieces={[highlightRust(text)]} {errors} pictures={verdict} />
  {/if}
</div>

<style>
  .stack {
    gap: 8px;
  }

  [role='status'] {
    display: flex;
    align-items: center;
    gap: 6px;
    font-weight: 600;
  }

  .right {
    color: var(--right);
  }

  .wrong {
    color: var(--wrong);
  }
</style>
