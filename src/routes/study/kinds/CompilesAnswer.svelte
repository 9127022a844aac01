<script lang="ts">
  import { currentTurn, isRightTurn, roundTwin, type Round } from '$lib/cards/compiles/round';
  import type { DeckRow } from '$lib/importing/rows';
  import CodeDiff from '$lib/ui/code/CodeDiff.svelte';
  import VariantNotes from '$lib/ui/code/VariantNotes.svelte';
  import Prose from '$lib/ui/Prose.svelte';
  import AnswerLinks from './AnswerLinks.svelte';
  import Explanation from './Explanation.svelte';

  const { round, deck }: { round: Round; deck: DeckRow } = $props();
  const program = $derived(currentTurn(round).program);
  const twin = $derived(roundTwin(round));
</script>

<Explanation
  title={round.card.title}
  text={program.explanation}
  {deck}
  isMissed={!isRightTurn(currentTurn(round))}
/>
{#if !program.compiles && program.errors.length === 0 && program.codes.length > 0}
  <p class="muted small">Its author expects {program.codes.join(' and ')}.</p>
{/if}
<VariantNotes compiles={program.compiles} flippedBy={program.flippedBy} />
{#if twin}
  <section class="stack" data-twin>
    <h3>
      {twin.edition === program.edition ? 'With this change' : `Under edition ${twin.edition}`} it
      {twin.compiles ? 'compiles' : "doesn't compile"}
      {#if twin.codes.length > 0}({twin.codes.join(', ')}){/if}
    </h3>
    {#if twin.code.text !== program.code.text}<CodeDiff from={program.code} to={twin.code} />{/if}
    <Prose prose={twin.explanation} {deck} />
  </section>
{/if}
<AnswerLinks text={program.code.text} edition={program.edition} />

<style>
  section {
    gap: 8px;
    margin-top: 4px;
  }
</style>
