<!-- @component Shown once, to a learner who began under the daily limits and left them as they were. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { address } from '$lib/device/addresses';
  import { isBudgetNews } from '$lib/storage/study/budget-news';
  import { settleBudget } from '$lib/storage/study/save-setting';

  let isShown = $state(false);

  async function tell(): Promise<void> {
    isShown = await isBudgetNews();
    if (isShown) await settleBudget();
  }
  // After a failure it is told at the next launch.
  onMount(() => void tell().catch(() => {}));
</script>

{#if isShown}
  <section class="panel stack" aria-labelledby="budget-news">
    <h2 id="budget-news">The course now takes five minutes a day</h2>
    <p class="muted">
      It is planned from your own pace, and your progress is as it was. Your own decks keep their
      daily limits. <i>Minutes a day</i> is in <a href={address('/settings')}>Settings</a>.
    </p>
    <button class="button" onclick={() => (isShown = false)}>Got it</button>
  </section>
{/if}
