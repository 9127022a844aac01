<script lang="ts">
  import { goto } from '$app/navigation';
  import type { DayPlan } from '$lib/scheduling/queue';
  import type { StoredDay } from '$lib/storage/study/day';
  import type { ListedDeck } from '$lib/storage/decks/deck-list';
  import { address } from '$lib/device/addresses';
  import DayDone from '$lib/ui/day-end/DayDone.svelte';
  import DeckProgress from '../DeckProgress.svelte';

  const { listed, day, plan }: { listed: ListedDeck; day: StoredDay; plan: DayPlan } = $props();
  const { deck, load, isOff } = $derived(listed);
  const { newCards, learning, reviews } = $derived(plan.counts);
</script>

<section class="panel stack" aria-label="Today">
  <DeckProgress {load} />
  {#if isOff}
    <p><strong>This deck is switched off.</strong> Its progress is kept, and no card falls due.</p>
  {:else if plan.total > 0}
    <div>
      <p><strong data-due>{plan.total}</strong> {plan.total === 1 ? 'card' : 'cards'} for today</p>
      <p class="muted small">{newCards} new, {learning} learning, {reviews} to review</p>
    </div>
    <button class="button primary large" onclick={() => goto(address('/study', { deck: deck.id }))}>
      Study this deck
    </button>
  {:else if load.cards > 0}
    <DayDone {day} {plan} />
  {/if}
</section>

<style>
  [data-due] {
    margin-right: 2px;
    font-size: 2rem;
    line-height: 1.2;
    letter-spacing: -0.03em;
  }
</style>
