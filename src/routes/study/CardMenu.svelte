<script lang="ts">
  import { address } from '$lib/device/addresses';
  import Sheet from '$lib/ui/Sheet.svelte';
  import LessonSheet from './LessonSheet.svelte';
  import type { ReviewSession } from './session/review-session.svelte';
  import type { Showing } from './session/session';

  interface Props {
    session: ReviewSession;
    showing: Showing;
    onclose: () => void;
  }
  const { session, showing, onclose }: Props = $props();
  let isLessonOpen = $state(false);

  const closing = (action: () => void) => (): void => {
    action();
    onclose();
  };
</script>

{#if isLessonOpen}
  <LessonSheet deck={showing.deck} {onclose} />
{:else}
  <Sheet title="This card" {onclose}>
    {#if showing.deck.lesson}
      <button class="button" onclick={() => (isLessonOpen = true)}>Reread the lesson</button>
    {/if}
    <button class="button" onclick={closing(() => session.toggleFlag(showing))}>
      {showing.queued.schedule.flagged ? 'Remove the flag' : 'Flag'}
    </button>
    <button class="button" onclick={closing(() => session.setAside(showing, 'skip'))}>
      Skip until tomorrow
    </button>
    <button class="button" onclick={closing(() => session.setAside(showing, 'suspend'))}>
      Suspend
    </button>
    <a class="button" href={address('/cards/card', { key: showing.queued.key })}>
      Answer and history
    </a>
  </Sheet>
{/if}
