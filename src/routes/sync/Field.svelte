<script lang="ts">
  import { verbatim } from '$lib/ui/controls/verbatim';

  interface Props {
    label: string;
    value: string;
    placeholder?: string;
    isSecret?: boolean;
  }
  let { label, value = $bindable(), placeholder, isSecret = false }: Props = $props();
</script>

<!-- With no name, no browser can ever put the value in an address. -->
<label>
  {label}
  <input type={isSecret ? 'password' : 'text'} required {placeholder} {...verbatim} bind:value />
</label>

<style>
  label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
</style>
