<script lang="ts">
  interface Props {
    isBusy: boolean;
    oncompile: () => void;
    /** Absent while the text is as it began. */
    onreset?: () => void;
  }
  const { isBusy, oncompile, onreset }: Props = $props();
</script>

<div class="row">
  <button type="button" class="button quiet" disabled={!onreset} onclick={onreset}>Reset</button>
  <button type="button" class="button primary" aria-disabled={isBusy} onclick={oncompile}>
    {isBusy ? 'Compiling…' : 'Compile'}
  </button>
</div>

<style>
  .primary {
    flex: 1;
  }
</style>
