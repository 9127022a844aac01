<!-- @component What a finished day earned: rules met and strengthened, the streak, tomorrow's topic. -->
<script lang="ts">
  import { address } from '../../device/addresses';
  import { ALL_DECKS } from '../../scheduling/load';
  import { trackOf } from '../../scheduling/track';
  import { readEarned, type Rule } from '../../storage/study/standing';
  import Prose from '../Prose.svelte';
  import { Live } from '../state/live.svelte';
  import { counted } from '../words';

  const { scope }: { scope: string } = $props();
  // No state for loading or failure: the day is done without it.
  const earned = new Live(() => readEarned(Date.now()));
  const hasCourse = $derived(scope === ALL_DECKS || trackOf(scope) === 'course');
</script>

{#snippet rules(list: Rule[], what: string)}
  {#if hasCourse && list.length > 0}
    <details data-rules={what}>
      <summary>{counted(list.length, 'rule')} {what}</summary>
      <ul>
        {#each list as { key, deckId, title } (key)}
          <li>
            <a href={address('/cards/card', { key })}>
              <Prose prose={title} deck={{ id: deckId }} />
            </a>
          </li>
        {/each}
      </ul>
    </details>
  {/if}
{/snippet}

{#if earned.value}
  {@const { met, strengthened, streak, tomorrow } = earned.value}
  <div class="earned">
    {@render rules(met, 'met')}
    {@render rules(strengthened, 'strengthened')}
    {#if streak > 0}
      <p><span class="muted">Streak</span> <b data-streak>{counted(streak, 'day')}</b></p>
    {/if}
    {#if hasCourse && tomorrow}
      <p>
        <span class="muted">Tomorrow</span>
        <b data-topic>{tomorrow.topic}{tomorrow.isNew ? '' : ', in review'}</b>
      </p>
    {/if}
  </div>
{/if}

<style>
  .earned {
    width: 100%;
    max-width: 26rem;
    text-align: left;
  }

  details,
  p {
    border-top: 1px solid var(--line);
  }

  summary,
  p {
    padding-block: 10px;
  }

  summary {
    font-weight: 600;
    cursor: pointer;
  }

  p {
    display: flex;
    justify-content: space-between;
    gap: var(--gap);
  }

  b {
    text-align: right;
  }

  ul {
    margin: 0 0 10px;
    padding: 0;
    list-style: none;
  }

  a {
    display: block;
    padding-block: 6px;
    color: inherit;
    text-decoration: none;
  }
</style>
