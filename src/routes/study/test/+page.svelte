<script lang="ts">
  import Failure from '$lib/ui/Failure.svelte';
  import Loading from '$lib/ui/Loading.svelte';
  import StudyFrame from '../StudyFrame.svelte';
  import { TestSession } from './test-session.svelte';
  import TestQuestion from './TestQuestion.svelte';
  import TestResult from './TestResult.svelte';

  const session = new TestSession();
  const { asked, at, test, failure } = $derived(session);
  const count = $derived(asked?.length ?? 0);
  void session.start();
</script>

<StudyFrame
  title="Test yourself"
  deckId={null}
  summary={at < count ? `Test yourself · ${at + 1} of ${count}` : 'Test yourself'}
  done={test.right.length}
  left={count - test.right.length}
>
  {#snippet alert()}
    {#if failure && asked}
      <Failure title="Your answer was not saved. Give it again" cause={failure} />
    {:else if failure}
      <Failure title="The test could not start" cause={failure} retry={session.start} />
    {/if}
  {/snippet}

  {#if asked && at < count}
    {#key at}
      <TestQuestion
        {...asked[at]}
        isRight={test.right[at]}
        onanswer={(guess) => session.answer(guess)}
        onnext={session.next}
      />
    {/key}
  {:else if asked}
    <TestResult {asked} {test} hasMetDecks={session.hasMetDecks} />
  {:else if !failure}
    <div class="study-column"><Loading /></div>
  {/if}
</StudyFrame>
