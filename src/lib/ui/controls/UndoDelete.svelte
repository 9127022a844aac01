<!-- @component Stands in the place of something that was deleted. -->
<script lang="ts">
  import Failure from '../Failure.svelte';
  import Icon from '../Icon.svelte';
  import { Saving } from '../state/saving.svelte';

  const { what, restore }: { what: string; restore: () => Promise<void> } = $props();
  const saving = new Saving();
</script>

<div class="panel stack">
  <!-- The button that deleted it is gone, so the focus comes here. -->
  <p role="status" tabindex="-1" {@attach (status) => status.focus()}>
    {what} was deleted. Its progress is kept.
  </p>
  <button class="button" disabled={saving.isBusy} onclick={() => saving.run(restore)}>
    <Icon name="undo" />Undo
  </button>
</div>
{#if saving.failure}<Failure title="Nothing was restored" cause={saving.failure} />{/if}
