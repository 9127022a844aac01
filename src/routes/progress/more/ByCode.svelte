<script lang="ts">
  import { ENOUGH_ANSWERS, type Accuracy } from '$lib/scheduling/progress/accuracy';
  import { errorMeaning } from '$lib/ui/code/error-meanings';
  import Ticked from '$lib/ui/code/Ticked.svelte';
  import Section from '$lib/ui/Section.svelte';
  import NotEnough from '../NotEnough.svelte';
  import ScoreRow from './ScoreRow.svelte';

  const CODES_AT_FIRST = 5;
  const WITHOUT_CODE = 'Such as “lifetime may not live long enough”.';
  const { rows }: { rows: Accuracy['byCode'] } = $props();
  let showsAll = $state(false);
</script>

<Section title="Accuracy by error">
  {#each showsAll ? rows : rows.slice(0, CODES_AT_FIRST) as { code, score } (code)}
    <ScoreRow label={code || 'Without a code'} {score}>
      <Ticked text={code ? (errorMeaning(code) ?? '') : WITHOUT_CODE} />
    </ScoreRow>
  {:else}
    <NotEnough needs="{ENOUGH_ANSWERS} answers about one error" />
  {/each}
  {#if rows.length > CODES_AT_FIRST && !showsAll}
    <button class="button" onclick={() => (showsAll = true)}>Show all {rows.length} errors</button>
  {/if}
</Section>
