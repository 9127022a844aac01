<script lang="ts">
  import type { Answer } from '$lib/cards/answer';
  import { MOST_QUESTIONS } from '$lib/scheduling/level/search';
  import Failure from '$lib/ui/Failure.svelte';
  import Loading from '$lib/ui/Loading.svelte';
  import CardFrame from '../CardFrame.svelte';
  import CompilesCard from '../kinds/CompilesCard.svelte';
  import StudyFrame from '../StudyFrame.svelte';
  import { LevelSession } from './level-session.svelte';
  import LevelFound from './LevelFound.svelte';

  const session = new LevelSession();
  const { asking, known, probes, saving } = $derived(session);
  session.start();
</script>

{#snippet answered({ right }: Answer)}
  <div class="buttons">
    <button
      class="button primary large"
      aria-keyshortcuts="Space"
      onclick={() => session.answer(right === true)}
    >
      Continue
    </button>
  </div>
{/snippet}

<StudyFrame
  title="Find my level"
  deckId={null}
  summary="Find my level{asking ? ` · ${probes.length + 1} of at most ${MOST_QUESTIONS}` : ''}"
  done={probes.length}
  left={known === null ? MOST_QUESTIONS - probes.length : 0}
>
  {#snippet alert()}
    {#if saving.failure && (asking || known !== null)}
      <Failure title="That was not saved. Try it again" cause={saving.failure} />
    {:else if saving.failure}
      <Failure title="The questions could not start" cause={saving.failure} retry={session.start} />
    {/if}
  {/snippet}

  {#if known !== null}
    <LevelFound {session} {known} />
  {:else if asking}
    {#key asking}
      {@const { card, deck } = asking}
      <CardFrame {card} deckId={deck.id}>
        <CompilesCard {card} {deck} lastSeen={{}} onmiss={() => {}} {answered} />
      </CardFrame>
    {/key}
  {:else if !saving.failure}
    <div class="study-column"><Loading /></div>
  {/if}
</StudyFrame>
