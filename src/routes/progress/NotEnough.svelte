<script lang="ts">
  const { needs }: { needs: string } = $props();
</script>

<p class="muted">Not enough reviews yet. This needs {needs}.</p>
