<script lang="ts">
  import Failure from '$lib/ui/Failure.svelte';
  import { counted, grouped } from '$lib/ui/words';
  import type { Outcome } from './optimiser-run.svelte';

  const { outcome }: { outcome: Outcome } = $props();
</script>

{#if outcome.is === 'compared'}
  {@const { fitted, heldOut, lossBefore, lossAfter, betterWeights } = outcome.comparison}
  <strong>
    {betterWeights
      ? 'The new weights predict you better, and are now in use.'
      : 'The new weights were no better, so nothing has changed.'}
  </strong>
  <p>Log loss: {lossBefore.toFixed(4)} before, {lossAfter.toFixed(4)} after. Lower is better.</p>
  <p class="muted small">
    Fitted to {counted(fitted, 'review')}, and tested on your latest {grouped(heldOut)}, which were
    held out.
    {#if betterWeights}Due dates change as each card is next answered.{/if}
  </p>
{:else if outcome.is === 'too-few'}
  <p>
    This needs {counted(outcome.missing, 'more review')}. Cards whose first answers are missing from
    their history cannot be used. Nothing has changed.
  </p>
{:else if outcome.is === 'too-few-cards'}
  <p>
    Your reviews are of {counted(outcome.cards, 'card')}, which is too few to fit weights to. Try
    again once you have learnt more cards. Nothing has changed.
  </p>
{:else if outcome.is === 'failed'}
  <Failure title="That failed, and nothing has changed" cause={outcome.cause} />
{:else if outcome.is === 'cancelled'}
  <p>Cancelled. Nothing has changed.</p>
{:else}
  <p>Those weights are in use again.</p>
{/if}
