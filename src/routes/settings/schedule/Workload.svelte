<!-- @component What the learner's own decks would cost, kept current as they are saved. -->
<script lang="ts">
  import { answerPace } from '$lib/scheduling/forecast/answer-pace';
  import { simulateDays } from '$lib/scheduling/forecast/simulate-days';
  import { expectedWorkload } from '$lib/scheduling/forecast/workload';
  import { readOutset } from '$lib/storage/study/outset';
  import { Live } from '$lib/ui/state/live.svelte';
  import { counted } from '$lib/ui/words';
  import { describeMinutes } from '$lib/ui/forecast-words';
  import Forecast from './Forecast.svelte';

  // A few days over the limit are ordinary.
  const DAYS_BEHIND_WORTH_TELLING = 14;
  const forecast = new Live(async () => {
    const { outset, recent } = await readOutset(Date.now());
    const pace = answerPace(recent);
    return { ...expectedWorkload(simulateDays(outset), pace), pace, cards: outset.load.cards };
  });
</script>

{#if forecast.value?.cards || forecast.error}
  <Forecast live={forecast} data-workload>
    {#snippet children({ monthMinutes, yearMinutes, daysBehind, pace })}
      <p>
        For your own decks, expect <strong>{describeMinutes(monthMinutes)} a day</strong> for the
        next 30 days, and
        {describeMinutes(yearMinutes)} a day over a year.
      </p>
      <p class="muted small">
        Simulated with your cards, at {pace.isMeasured ? 'your' : 'an assumed'}
        {counted(Math.max(1, Math.round(pace.answerMs / 1000)), 'second')} an answer.
        {#if daysBehind >= DAYS_BEHIND_WORTH_TELLING}
          On about {daysBehind} days of the year, more reviews would be due than your limit allows.
        {/if}
      </p>
    {/snippet}
  </Forecast>
{/if}
