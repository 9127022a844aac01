<!-- @component A message of rustc's, with what it puts in backticks set as code. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split('`') as part, at (at)}{#if at % 2 === 1}<code>
      {part}
    </code>{:else}{part}{/if}{/each}

<style>
  code {
    font-size: 0.92em;
  }
</style>
