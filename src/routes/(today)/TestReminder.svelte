<!-- @component Once a month, if there are unseen programs to ask. -->
<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { drawQuestions, TEST_LENGTH } from '$lib/scheduling/self-test';
  import { putOffTest, readTestRecord } from '$lib/storage/study/self-tests';
  import { Live } from '$lib/ui/state/live.svelte';

  const due = new Live(async () => {
    const { isDue, today, tests, decksMet } = await readTestRecord();
    if (!isDue) return false;
    const { fetchCheckpoints } = await import('$lib/device/checkpoints');
    const questions = drawQuestions(await fetchCheckpoints(decksMet), tests, Math.random);
    return questions.length > 0 && { today };
  });
</script>

{#if due.value}
  {@const { today } = due.value}
  <section class="panel stack" aria-label="Monthly test">
    <p>Does it carry over? Try {TEST_LENGTH} programs that you have never seen.</p>
    <div>
      <a class="button" href={address('/study/test')}>Test yourself</a>
      <button class="button quiet" onclick={() => putOffTest(today).catch(() => {})}>
        Not this month
      </button>
    </div>
  </section>
{/if}
