<script lang="ts">
  import { isLeech } from '$lib/scheduling/schedule';
  import type { Moment } from '$lib/scheduling/study-day';
  import type { FoundCard } from '$lib/storage/search/find-cards';
  import { address } from '$lib/device/addresses';
  import Icon from '$lib/ui/Icon.svelte';
  import { KIND_NAMES } from '$lib/ui/words';
  import { describeStanding } from './card-words';

  const { card, deckTitle, now }: { card: FoundCard; deckTitle: string; now: Moment } = $props();
  const { key, schedule } = $derived(card.queued);
  const standing = $derived(describeStanding(card.queued, now));
  const about = $derived(
    [KIND_NAMES[card.kind], card.codes, deckTitle].filter(Boolean).join(' · '),
  );
</script>

<a href={address('/cards/card', { key })}>
  <span class="title" dir="auto" class:muted={!card.title}>
    {card.title || 'A card without words'}
  </span>
  <span class="line muted small">
    <span class="about">{about}</span>
    {#if schedule.flagged}
      <span class="flag" role="img" aria-label="Flagged"><Icon name="flag" size={16} /></span>
    {/if}
    {#if isLeech(schedule)}<span class="leech">Leech</span>{/if}
    <span class:due={standing === 'Due'}>{standing}</span>
  </span>
</a>

<style>
  a {
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 2px;
    height: 100%;
    padding-inline: 12px;
    border-radius: var(--radius);
    color: inherit;
    text-decoration: none;
    outline-offset: -2px;
  }

  .title {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
    font-weight: 500;
    line-height: 1.3;
  }

  .line {
    display: flex;
    align-items: center;
    gap: 8px;
    white-space: nowrap;
  }

  .about {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .flag,
  .leech {
    display: flex;
    color: var(--wrong);
  }

  .due {
    color: var(--accent);
    font-weight: 600;
  }

  @media (hover: hover) {
    a:hover .title {
      color: var(--accent);
    }
  }
</style>
