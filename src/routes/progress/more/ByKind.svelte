<script lang="ts">
  import { ENOUGH_ANSWERS, type Accuracy } from '$lib/scheduling/progress/accuracy';
  import { KIND_NAMES } from '$lib/ui/words';
  import Section from '$lib/ui/Section.svelte';
  import NotEnough from '../NotEnough.svelte';
  import ScoreRow from './ScoreRow.svelte';

  const { rows }: { rows: Accuracy['byKind'] } = $props();
</script>

<Section title="Accuracy by kind of card">
  {#each rows as { kind, score } (kind)}
    <ScoreRow label="{KIND_NAMES[kind]} cards" {score} />
  {:else}
    <NotEnough needs="{ENOUGH_ANSWERS} answers to one kind of card" />
  {/each}
</Section>
