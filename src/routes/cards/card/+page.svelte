<script lang="ts">
  import { page } from '$app/state';
  import { isBuiltIn } from '$lib/cards/deck';
  import { localMoment } from '$lib/scheduling/study-day';
  import { readCardRecord } from '$lib/storage/log/card-record';
  import { address } from '$lib/device/addresses';
  import WholeCard from '$lib/ui/card/WholeCard.svelte';
  import { KIND_NAMES } from '$lib/ui/words';
  import { Live } from '$lib/ui/state/live.svelte';
  import Loaded from '$lib/ui/Loaded.svelte';
  import NotFound from '$lib/ui/NotFound.svelte';
  import Screen from '$lib/ui/Screen.svelte';
  import Section from '$lib/ui/Section.svelte';
  import { stepBackOn } from '$lib/ui/state/way-back';
  import CardActions from './CardActions.svelte';
  import CardHistory from './CardHistory.svelte';
  import CardSchedule from './CardSchedule.svelte';

  const found = new Live(
    async (key: string) => {
      const record = await readCardRecord(key);
      return record && { record, now: localMoment(Date.now(), record.settings.rolloverHour) };
    },
    () => page.url.searchParams.get('key') ?? '',
  );
  const shown = $derived(found.value?.record);
  const back = address('/cards');
  stepBackOn(() => back, ['/cards', '/study', '/progress']);
</script>

<Screen title={shown ? `${KIND_NAMES[shown.row.card.kind]} card` : 'Card'} {back}>
  {#snippet actions()}
    {#if shown && !isBuiltIn(shown.deck.id) && !shown.queued.retired}
      <a class="button quiet" href={address('/edit', { card: shown.row.key })}>Edit</a>
    {/if}
  {/snippet}
  <Loaded live={found}>
    {#snippet children(value)}
      {#if value}
        {@const { record, now } = value}
        {@const { deck, row, queued } = record}
        <p class="muted small">
          {#if deck.deleted}
            Its deck, {deck.title}, was deleted. Its history is kept.
          {:else}
            {queued.retired ? 'No longer in' : 'In'}
            <a href={address('/decks/deck', { id: deck.id })}>{deck.title}</a>
            {#if deck.lesson}· <a href={address('/decks/lesson', { id: deck.id })}>Lesson</a>{/if}
          {/if}
          {#if row.card.tags?.length}<br />Tags: {row.card.tags.join(', ')}{/if}
        </p>
        {#if !queued.retired}<CardActions {record} />{/if}
        <WholeCard card={row.card} {deck} />
        <Section title="Schedule"><CardSchedule {record} {now} /></Section>
        <CardHistory history={record.history} />
      {:else}
        <NotFound cause="There is no such card on this device." href={back} action="All cards" />
      {/if}
    {/snippet}
  </Loaded>
</Screen>

<style>
  p {
    margin-top: -12px;
  }
</style>
