<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Card } from '$lib/cards/card';
  import { hasPrograms } from '$lib/cards/kinds';
  import { isBareRust } from '$lib/cards/typed/syntax';
  import { newId, saveCards } from '$lib/storage/decks/own-decks';
  import type { CardRow, DeckRow } from '$lib/importing/rows';
  import { fenced } from '$lib/rendering/text-markdown';
  import Failure from '$lib/ui/Failure.svelte';
  import { Saving } from '$lib/ui/state/saving.svelte';
  import StickyBar from '$lib/ui/StickyBar.svelte';
  import { verbatim } from '$lib/ui/controls/verbatim';
  import { counted } from '$lib/ui/words';
  import CardBody from './CardBody.svelte';
  import CardPreview from './CardPreview.svelte';
  import type { Family } from './cloze-family';
  import { draftOf, isHtmlField, writeDraft, type Draft, type FieldName } from './draft';
  import KindPicker from './KindPicker.svelte';
  import { takePastedRust } from './pasted-rust';
  import { withFence } from './programs/form';
  import { contradiction, verdictsIn, withVerdicts } from './programs/verdicts';
  import Recovered from './Recovered.svelte';
  import { HINTS, isBlank, newDraft, sampleDraft, SAMPLES, type NewKind } from './templates';
  import TextField from './TextField.svelte';
  import { Unsaved } from './unsaved.svelte';

  interface Props {
    deck: DeckRow;
    /** Absent for a new card. */
    row?: CardRow;
    /** The cards that share the card's cloze text. */
    family?: Family;
    ondone?: () => void;
  }
  const { deck, row, family: givenFamily, ondone }: Props = $props();

  // The fields start from the card as it was opened, and do not follow later changes to it.
  // svelte-ignore state_referenced_locally
  const [earlier, family, name] = [row?.card, givenFamily, row?.key ?? `${deck.id}/`];
  const original = earlier ? draftOf(earlier, family) : newDraft('basic');
  const unsaved = new Unsaved(name, structuredClone(original), earlier ? undefined : isBlank);
  const saving = new Saving();
  const verdicts = new SvelteMap(verdictsIn(earlier));
  const checkedBy = earlier && 'checkedBy' in earlier ? earlier.checkedBy : null;
  let freshId = $state(newId());
  let added = $state('');
  let wasRefused = $state(false);
  /** Pasted into a basic card, and taken for a program. */
  let pasted = $state('');
  let form: HTMLFormElement;

  const draft = $derived(unsaved.value);
  const written = $derived(writeDraft($state.snapshot(draft), freshId, earlier, family));
  const cards = $derived(written.cards.map((card) => withVerdicts(card, verdicts)));
  const problems = $derived.by(() => {
    const message = cards[0] && contradiction(cards[0], verdicts);
    return message ? [{ field: 'Card' as const, message }] : written.problems;
  });
  const names = $derived(Object.keys(draft.fields) as FieldName[]);
  const losesCheck = $derived(
    checkedBy && cards.some((card) => 'checkedBy' in card && !card.checkedBy),
  );
  const dropped = $derived(
    [...(family?.members.values() ?? [])].filter(
      ({ id }: Card) => cards.length > 0 && !cards.some((card) => card.id === id),
    ),
  );

  const arrived = earlier ? undefined : takePastedRust();
  if (
    arrived &&
    untrack(() => !unsaved.isChanged || confirm('Replace the card that you left unsaved?'))
  )
    startWith('compiles', withFence(arrived));

  function replace(next: Draft): void {
    unsaved.replace(next);
    [wasRefused, pasted] = [false, ''];
  }

  function startWith(kind: NewKind, Card: string): void {
    const { fields, tags } = unsaved.value;
    replace({ kind, fields: { Title: fields.Title ?? '', Card }, tags });
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain').replaceAll('\r\n', '\n') ?? '';
    const isInField = event.target instanceof HTMLTextAreaElement;
    if (earlier || !isInField || !('Front' in draft.fields) || !isBlank(draft)) return;
    if (!isBareRust(text)) return;
    event.preventDefault();
    startWith('compiles', withFence(text));
    [pasted, added] = [text, ''];
  }

  function keepBasic(): void {
    const fields = { Front: fenced(pasted.trimEnd(), 'rust'), Back: '' };
    replace({ ...newDraft('basic', draft.tags), fields });
  }

  async function save(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    // The second half of a double tap finds the fields cleared.
    if (added && isBlank(draft)) return;
    if (problems.length > 0) {
      wasRefused = true;
      await tick();
      return form.querySelector<HTMLElement>('[aria-invalid=true], [data-problems]')?.focus();
    }
    const [saved, gone] = [cards, dropped.map(({ id }) => id)];
    const gainsCheck = !checkedBy && saved.some((card) => 'checkedBy' in card && card.checkedBy);
    const needsSaving = !earlier || unsaved.isChanged || gainsCheck;
    if (needsSaving && !(await saving.run(() => saveCards(deck.id, saved, gone)))) return;
    if (earlier) {
      unsaved.reset(draft);
      return ondone?.();
    }
    [freshId, added] = [newId(), `${counted(saved.length, 'card')} added to ${deck.title}.`];
    replace(newDraft(draft.kind as NewKind, draft.tags));
    await tick();
    form.querySelector<HTMLElement>('input:not([type=radio]), textarea')?.focus();
    scrollTo(0, 0);
  }
</script>

<form class="stack" onsubmit={save} onpaste={paste} oninput={() => (added = '')} bind:this={form}>
  <Recovered {unsaved} />
  {#if !earlier}
    <KindPicker
      kind={draft.kind}
      hasText={unsaved.isChanged}
      onpick={(kind) => {
        replace(newDraft(kind, draft.tags));
        added = '';
      }}
    />
  {/if}
  <p role="status" class={added ? 'added' : 'visually-hidden'}>{added}</p>
  {#if pasted}
    <div class="row small">
      <p>That is Rust, so this card asks whether it compiles.</p>
      <button type="button" class="button quiet" onclick={keepBasic}>Keep it basic</button>
    </div>
  {/if}
  {#key unsaved.replacements}
    {#each names as label (label)}
      {@const own = problems.filter(({ field }) => field === label)}
      {#if label === 'Card' && hasPrograms(draft.kind)}
        <CardBody
          bind:draft={unsaved.value}
          original={original.fields.Card}
          problems={own}
          {wasRefused}
          onpuzzle={earlier ? undefined : (markdown) => startWith('fix', markdown)}
          {verdicts}
          {checkedBy}
          crates={deck.crates}
        />
      {:else}
        <TextField
          {label}
          bind:value={unsaved.value.fields[label]}
          original={original.fields[label]}
          isHtml={isHtmlField(earlier, label)}
          isOneLine={label === 'Title'}
          hasGaps={label === 'Text'}
          hint={label === 'Text' || label === 'Card' ? HINTS[draft.kind] : undefined}
          problems={wasRefused || (label !== 'Front' && draft.fields[label]) ? own : []}
        />
      {/if}
    {/each}
  {/key}
  {#if !earlier && isBlank(draft) && draft.kind in SAMPLES}
    <button
      type="button"
      class="button"
      onclick={() => replace(sampleDraft(draft.kind as keyof typeof SAMPLES, draft.tags))}
    >
      Start from an example
    </button>
  {/if}
  <label class="stack tags">
    <b>Tags</b>
    <input {...verbatim} bind:value={unsaved.value.tags} />
  </label>
  {#if losesCheck}
    <p class="panel small" role="alert">
      You changed a program or its verdict, so this card will no longer be compiler-checked, unless
      you compile what you changed.
    </p>
  {/if}
  {#if dropped.length > 0}
    <p class="panel small" role="alert">
      Saving deletes {counted(dropped.length, 'card')} whose gap is gone. The deck's page can restore
      {dropped.length === 1 ? 'it' : 'them'}.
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

  .primary,
  .row p {
    flex: 1;
  }
</style>
