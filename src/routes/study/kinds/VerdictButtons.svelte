<script lang="ts">
  /** Null is "I don't know". */
  const { onguess }: { onguess: (compiles: boolean | null) => void } = $props();
</script>

<button class="button quiet aside" aria-keyshortcuts="3 Space" onclick={() => onguess(null)}>
  I don't know
</button>
<div class="buttons">
  <button class="button large" aria-keyshortcuts="1" onclick={() => onguess(true)}>
    Compiles
  </button>
  <button class="button large" aria-keyshortcuts="2" onclick={() => onguess(false)}>
    Doesn't compile
  </button>
</div>
