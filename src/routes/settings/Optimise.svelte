<script lang="ts">
  import { onDestroy } from 'svelte';
  import { readWeightsState } from '$lib/storage/log/weights';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { counted } from '$lib/ui/words';
  import { OptimiserRun } from './optimiser-run.svelte';
  import OptimiserOutcome from './OptimiserOutcome.svelte';

  const STAGES = {
    reading: 'Reading your reviews…',
    fitting: 'Fitting the weights…',
    saving: 'Applying the weights to your cards…',
  };
  const stored = new Live(readWeightsState);
  const run = new OptimiserRun();
  const earlier = $derived(stored.value?.earlier);
  onDestroy(run.cancel);
</script>

<Section title="Fit the schedule to you">
  <Loaded live={stored}>
    {#snippet children({ isFitted, missingReviews })}
      <p>
        {isFitted
          ? 'The schedule uses weights fitted to your reviews. Fit them again every month or two.'
          : 'The schedule uses the default FSRS weights. Weights fitted to your reviews can judge better when you will forget.'}
      </p>
      {#if missingReviews > 0}
        <p class="muted small">
          This needs {counted(missingReviews, 'more review')} of cards learnt on an earlier day.
        </p>
      {/if}
      <div class="row">
        <button
          class="button"
          disabled={missingReviews > 0 || run.stage !== null}
          onclick={run.optimise}
        >
          Optimise
        </button>
        {#if run.stage && run.stage.name !== 'saving'}
          <button class="button quiet" onclick={run.cancel}>Cancel</button>
        {/if}
      </div>
    {/snippet}
  </Loaded>
  {#if run.stage?.share !== undefined}
    <progress aria-label="Optimising" value={run.stage.share}></progress>
  {:else if run.stage}
    <progress aria-label="Optimising"></progress>
  {/if}
  <div class={run.stage || run.outcome ? 'stack' : 'visually-hidden'} role="status">
    {#if run.stage}
      <p class="muted small">{STAGES[run.stage.name]}</p>
    {:else if run.outcome}
      <OptimiserOutcome outcome={run.outcome} />
    {/if}
  </div>
  <!-- Apart from Cancel, so that a late tap on that cannot land on these. -->
  {#if !run.stage && (earlier || stored.value?.isFitted)}
    <div class="row">
      {#if earlier}
        <button class="button" onclick={() => run.goBackTo(earlier)}>
          Use the previous weights
        </button>
      {/if}
      {#if stored.value?.isFitted}
        <button class="button" onclick={() => run.goBackTo(null)}>Use the default weights</button>
      {/if}
    </div>
  {/if}
</Section>
