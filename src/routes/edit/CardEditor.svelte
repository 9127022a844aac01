<script lang="ts">
  import { tick } from 'svelte';
  import type { Card } from '$lib/cards/card';
  import { newId, saveCards } from '$lib/storage/decks/own-decks';
  import type { CardRow, DeckRow } from '$lib/importing/rows';
  import Failure from '$lib/ui/Failure.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import StickyBar from '$lib/ui/StickyBar.svelte';
  import { verbatim } from '$lib/ui/controls/verbatim';
  import { counted } from '$lib/ui/words';
  import CardPreview from './CardPreview.svelte';
  import { draftOf, isHtmlField, writeDraft, type FieldName } from './draft';
  import KindPicker from './KindPicker.svelte';
  import Recovered from './Recovered.svelte';
  import { HINTS, newDraft, type NewKind } from './templates';
  import TextField from './TextField.svelte';
  import { Unsaved } from './unsaved.svelte';

  interface Props {
    deck: DeckRow;
    /** Absent for a new card. */
    row?: CardRow;
    ondone?: () => void;
  }
  const { deck, row, ondone }: Props = $props();

  // The fields start from the card as it was opened, and do not follow later changes to it.
  // svelte-ignore state_referenced_locally
  const [earlier, name]: [Card | undefined, string] = [row?.card, row?.key ?? `${deck.id}/`];
  const original = earlier ? draftOf(earlier) : newDraft('basic');
  const unsaved = new Unsaved(name, structuredClone(original));
  const saving = new Saving();
  let freshId = $state(newId());
  let added = $state('');
  let wasRefused = $state(false);
  let form: HTMLFormElement;

  const draft = $derived(unsaved.value);
  const { cards, problems } = $derived(writeDraft($state.snapshot(draft), freshId, earlier));
  const names = $derived(Object.keys(draft.fields) as FieldName[]);
  const losesCheck = $derived(
    earlier &&
      'checkedBy' in earlier &&
      earlier.checkedBy &&
      cards.some((card) => 'checkedBy' in card && !card.checkedBy),
  );

  function startAfresh(kind: NewKind): void {
    unsaved.reset(newDraft(kind, draft.tags));
    wasRefused = false;
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (problems.length > 0) {
      wasRefused = true;
      await tick();
      return form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    }
    const count = cards.length;
    const needsSaving = !earlier || unsaved.isChanged;
    if (needsSaving && !(await saving.run(() => saveCards(deck.id, cards)))) return;
    if (earlier) {
      unsaved.reset(draft);
      return ondone?.();
    }
    [freshId, added] = [newId(), `${counted(count, 'card')} added to ${deck.title}.`];
    startAfresh(draft.kind as NewKind);
    form.querySelector<HTMLElement>('input:not([type=radio]), textarea')?.focus();
    scrollTo(0, 0);
  }
</script>

<form class="stack" onsubmit={save} oninput={() => (added = '')} bind:this={form}>
  <Recovered {unsaved} />
  {#if !earlier}
    <KindPicker kind={draft.kind} hasText={unsaved.isChanged} onpick={startAfresh} />
  {/if}
  <p role="status" class={added ? 'added' : 'visually-hidden'}>{added}</p>
  {#each names as label (label)}
    <TextField
      {label}
      bind:value={unsaved.value.fields[label]}
      original={original.fields[label]}
      isHtml={isHtmlField(earlier, label)}
      isOneLine={label === 'Title'}
      hasGaps={label === 'Text'}
      hint={label === 'Text' || label === 'Card' ? HINTS[draft.kind] : undefined}
      problems={wasRefused || label !== 'Front'
        ? problems.filter(({ field }) => field === label)
        : []}
    />
  {/each}
  <label class="stack tags">
    <b>Tags</b>
    <input {...verbatim} bind:value={unsaved.value.tags} />
  </label>
  {#if losesCheck}
    <p class="panel small" role="alert">
      You changed a program or its verdict, so this card will no longer be compiler-checked.
    </p>
  {/if}
  <CardPreview {cards} {deck} />
  {#if saving.failure}<Failure title="The card was not saved" cause={saving.failure} />{/if}
  <StickyBar>
    <button class="button primary" disabled={saving.isBusy}>{earlier ? 'Save' : 'Add card'}</button>
  </StickyBar>
</form>

<style>
  .tags {
    gap: 4px;
  }

  .added {
    padding: 10px;
    border-radius: 10px;
    background: var(--right-wash);
    color: var(--right);
  }

  .primary {
    flex: 1;
  }
</style>
