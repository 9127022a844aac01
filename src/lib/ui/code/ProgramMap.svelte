<!-- @component A program with rustc's answer drawn on it. Without errors or pictures it is the plain program. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Diagnostic } from '../../cards/diagnostic';
  import type { Pictures } from '../../cards/pictures';
  import CodeView from './CodeView.svelte';
  import ErrorDetails from './ErrorDetails.svelte';

  type Props = Omit<ComponentProps<typeof CodeView>, 'error' | 'marks'> & {
    errors: Diagnostic[];
    pictures?: Pictures | null;
  };
  const { errors, pictures, ...view }: Props = $props();
  let chosen = $state.raw<Diagnostic>();
  const shown = $derived(Math.max(0, chosen ? errors.indexOf(chosen) : 0));

  let drawing = $state.raw<typeof import('./pictures/drawing')>();
  $effect(() => {
    if (pictures?.borrows || pictures?.spelling)
      import('./pictures/drawing').then(
        (loaded) => (drawing = loaded),
        () => {},
      );
  });
</script>

<!-- If a picture cannot be loaded, the answer stands without it. -->
<CodeView {...view} error={errors[shown]}>
  {#snippet marks(line)}
    {#if pictures?.borrows && drawing}<drawing.BorrowMarks borrows={pictures.borrows} {line} />{/if}
  {/snippet}
</CodeView>
{#if errors.length > 0}<ErrorDetails {errors} {shown} onshow={(at) => (chosen = errors[at])} />{/if}
{#if drawing && (pictures?.borrows || pictures?.spelling)}
  <drawing.Pictures pieces={view.pieces} {pictures} compiles={errors.length === 0} />
{/if}
