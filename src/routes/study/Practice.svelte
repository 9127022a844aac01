<script lang="ts">
  import { untrack } from 'svelte';
  import Failure from '$lib/ui/Failure.svelte';
  import Loading from '$lib/ui/Loading.svelte';
  import { counted } from '$lib/ui/words';
  import Ending from './Ending.svelte';
  import { PracticeSession } from './session/practice-session.svelte';
  import ShownCard from './ShownCard.svelte';
  import StudyFrame from './StudyFrame.svelte';

  const { query }: { query: URLSearchParams } = $props();
  const session = new PracticeSession(untrack(() => query));
  const { showing, failure, answers, repeats } = $derived(session);
  const left = $derived(showing ? session.waiting.length + 1 : 0);
  void session.start();
</script>

<StudyFrame
  title="Practice"
  deckId={query.get('deck')}
  summary={showing ? `Practice · ${left} left` : 'Practice'}
  done={answers}
  {left}
>
  {#snippet alert()}
    {#if failure}
      <Failure title="Outlives could not read its data" cause={failure} retry={session.start} />
    {/if}
  {/snippet}

  {#if showing}
    {#key showing.id}<ShownCard {showing} exits={() => session.exits(showing)} />{/key}
  {:else if showing === null}
    <Ending>
      <div class="stack ending">
        <h2>{answers > 0 ? 'Practice done' : 'Nothing to practise'}</h2>
        <p class="muted" role="status">
          {#if answers > 0}
            {counted(answers - repeats, 'card')}, with {counted(repeats, 'repeat')}. Your schedule
            is as it was.
          {:else if query.get('practice') === 'mistakes'}
            Cards that you miss in a review will be collected here.
          {:else}
            These cards are suspended, or no longer on this device.
          {/if}
        </p>
        {#if answers > 0}<button class="button" onclick={session.start}>Practise again</button>{/if}
      </div>
    </Ending>
  {:else if !failure}
    <div class="study-column"><Loading /></div>
  {/if}
</StudyFrame>

<style>
  .ending {
    justify-items: center;
    text-align: center;
  }

  h2 {
    font-size: 1.375rem;
  }
</style>
