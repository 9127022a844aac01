<script lang="ts">
  import { goto } from '$app/navigation';
  import { renderMarkdown } from '$lib/rendering/markdown';
  import { createDeck, newId, saveDeckDetails } from '$lib/storage/decks/own-decks';
  import type { DeckRow } from '$lib/importing/rows';
  import { address } from '$lib/device/addresses';
  import Failure from '$lib/ui/Failure.svelte';
  import Prose from '$lib/ui/Prose.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import StickyBar from '$lib/ui/StickyBar.svelte';
  import Recovered from './Recovered.svelte';
  import TextField from './TextField.svelte';
  import { Unsaved } from './unsaved.svelte';

  const { deck, ondone }: { deck?: DeckRow; ondone?: () => void } = $props();

  // svelte-ignore state_referenced_locally
  const earlier = deck;
  const id = earlier?.id ?? `deck-${newId()}`;
  const original = earlier?.lesson?.markdown ?? '';
  const unsaved = new Unsaved(earlier?.id ?? '', {
    title: earlier?.title ?? '',
    description: earlier?.description ?? '',
    lesson: original,
  });
  const saving = new Saving();
  const draft = $derived(unsaved.value);
  const lesson = $derived.by(() => {
    if (draft.lesson === original) return earlier?.lesson ?? null;
    return draft.lesson.trim() ? renderMarkdown(draft.lesson) : null;
  });

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const details = { title: draft.title.trim(), description: draft.description.trim(), lesson };
    if (
      unsaved.isChanged &&
      !(await saving.run(() => (earlier ? saveDeckDetails : createDeck)(id, details)))
    )
      return;
    unsaved.reset(draft);
    if (earlier) ondone?.();
    else await goto(address('/edit', { deck: id, add: 'card' }), { replaceState: true });
  }
</script>

<form class="stack" onsubmit={save}>
  <Recovered {unsaved} />
  <label class="stack">
    <b>Name</b>
    <input required pattern=".*\S.*" maxlength="200" bind:value={unsaved.value.title} />
  </label>
  <label class="stack"><b>Description</b><input bind:value={unsaved.value.description} /></label>
  <TextField
    label="Lesson"
    hint="Optional Markdown, shown before the deck's first card."
    {original}
    bind:value={unsaved.value.lesson}
  />
  {#if lesson}
    <section class="stack" aria-labelledby="preview">
      <h2 id="preview">Preview</h2>
      <div class="panel"><Prose prose={lesson} deck={{ id }} /></div>
    </section>
  {/if}
  {#if saving.failure}<Failure title="The deck was not saved" cause={saving.failure} />{/if}
  <StickyBar>
    {#if earlier}<a class="button" href={address('/edit', { deck: id, add: 'card' })}>
        Add a card
      </a>{/if}
    <button class="button primary" disabled={saving.isBusy}>
      {earlier ? 'Save' : 'Create deck'}
    </button>
  </StickyBar>
</form>

<style>
  label {
    gap: 4px;
  }

  .button {
    flex: 1;
  }
</style>
