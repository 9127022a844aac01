<script lang="ts">
  interface Props {
    title: string;
    cause: string;
    retry?: () => void;
  }
  const { title, cause, retry }: Props = $props();
</script>

<div class="panel stack" role="alert">
  <strong>{title}</strong>
  <p>{cause}</p>
  {#if retry}<button class="button" onclick={() => retry()}>Try again</button>{/if}
</div>

<style>
  .panel {
    gap: 6px;
    border-color: var(--wrong);
    background: var(--wrong-wash);
  }
</style>
