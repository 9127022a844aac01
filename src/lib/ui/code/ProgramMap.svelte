<!-- @component A program with rustc's answer drawn on it. Without errors it is the plain program. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Diagnostic } from '../../cards/diagnostic';
  import CodeView from './CodeView.svelte';
  import ErrorDetails from './ErrorDetails.svelte';

  type Props = Omit<ComponentProps<typeof CodeView>, 'error'> & { errors: Diagnostic[] };
  const { errors, ...view }: Props = $props();
  let chosen = $state.raw<Diagnostic>();
  const shown = $derived(Math.max(0, chosen ? errors.indexOf(chosen) : 0));
</script>

<CodeView {...view} error={errors[shown]} />
{#if errors.length > 0}<ErrorDetails {errors} {shown} onshow={(at) => (chosen = errors[at])} />{/if}
