<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { isFinished, scoreOf, TEST_LENGTH } from '$lib/scheduling/self-test';
  import { dateOf } from '$lib/scheduling/study-day';
  import { readTestRecord } from '$lib/storage/study/self-tests';
  import Section from '$lib/ui/Section.svelte';
  import { Live } from '$lib/ui/state/live.svelte';

  const MOST_SHOWN = 7;
  const record = new Live(readTestRecord);
  const tests = $derived(record.value?.tests.filter(isFinished).slice(-MOST_SHOWN) ?? []);
  const dates = new Intl.DateTimeFormat('en-GB', {
    day: 'numeric',
    month: 'short',
    timeZone: 'UTC',
  });
</script>

{#if record.value?.decksMet.length}
  <Section title="Tests">
    {#if tests.length > 0}
      <ol aria-label="Scores out of {TEST_LENGTH}">
        {#each tests as test (test.id)}
          <li>
            <strong>{scoreOf(test)}/{test.questions.length}</strong>
            <div style:--share={scoreOf(test) / test.questions.length}></div>
            <span class="muted">{dates.format(dateOf(test.day))}</span>
          </li>
        {/each}
      </ol>
    {:else}
      <p class="muted">
        {TEST_LENGTH} new programs, each joining rules from the decks that you have met.
      </p>
    {/if}
    <a class="button" href={address('/study/test')}>Test yourself</a>
  </Section>
{/if}

<style>
  ol {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 4px;
    margin: 0;
    padding: 0;
  }

  li {
    display: grid;
    justify-items: center;
    min-width: 2.25rem;
    font-size: 0.6875rem;
  }

  div {
    width: 20px;
    height: calc(2px + var(--share) * 64px);
    border-radius: 3px 3px 0 0;
    background: var(--accent);
  }
</style>
