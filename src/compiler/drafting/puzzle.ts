import { diffArrays } from 'diff';
import type { SlotText } from '../../lib/formats/markdown-deck/kinds/slot-list';
import { withEdits, type Edit } from '../rustc/suggestions';
import { isAboutMut, isMissingName } from './borrow-errors';
import type { Candidate } from './changes/table';
import type { Range } from './parsed';
import { failsOnBorrows } from './search';
import type { Judged } from './trials';

export interface DraftPuzzle {
  /** With `$1` for the first slot. */
  text: string;
  slots: Pick<SlotText, 'choices' | 'recommended'>[];
}

const MAX_SLOTS = 4;
const MAX_COMBINATIONS = 36;
const MAX_CHOICES = 4;
const MAX_CHOICE_LENGTH = 40;
const WRONG_ANSWERS = { least: 2, most: 4 };
const OFTEN_TRIED = /'static|move|clone|^'a $/;

/** Null where the cure does not fit in slots, or too little else is tempting. */
export function puzzleOf(
  text: string,
  cure: Candidate,
  misses: Judged<Candidate>[],
): DraftPuzzle | null {
  // The program's own `$1` would be read as a slot.
  if (/\$\d/.test(text)) return null;
  const chosen = [cure.edits.length > 0 ? cure.edits : editsBetween(text, cure.text)];
  let puzzle = slotted(text, chosen);
  if (!puzzle) return null;

  const isAtCure = ({ edits }: Candidate): boolean =>
    edits.every((edit) => chosen[0].some((own) => own.start <= edit.end && edit.start <= own.end));
  const appeal = (miss: Judged<Candidate>): number => {
    const { judgement, edits, advice } = miss;
    const isCommon = advice || edits.some((edit) => OFTEN_TRIED.test(edit.text));
    const isPlausible = failsOnBorrows(judgement) && !judgement.errors.some(isAboutMut);
    // What fails for the wrong type tempts only as another way to fill the same slot.
    if (!isPlausible) return isAtCure(miss) && !judgement.errors.some(isMissingName) ? 1 : 0;
    return (isAtCure(miss) ? 3 : 0) + (isCommon ? 2 : 0);
  };
  const tempting = misses
    .filter((miss) => appeal(miss) > 0 && !miss.judgement.hasSyntaxError)
    .sort((a, b) => appeal(b) - appeal(a));
  const idea = (edits: Edit[]): string => edits.map((edit) => edit.text).join();
  for (const { edits } of tempting) {
    if (chosen.slice(1).some((other) => idea(other) === idea(edits))) continue;
    const wider = chosen.length <= WRONG_ANSWERS.most && slotted(text, [...chosen, edits]);
    if (!wider) continue;
    puzzle = wider;
    chosen.push(edits);
  }
  return chosen.length > WRONG_ANSWERS.least ? puzzle : null;
}

/** The first of `answers` is the fix. Edits that touch share a slot. */
function slotted(text: string, answers: Edit[][]): DraftPuzzle | null {
  const ranges: Range[] = [];
  for (const { start, end } of answers.flat().sort((a, b) => a.start - b.start)) {
    // A digit after `$1` would join its number.
    const to = end + /^\d*/.exec(text.slice(end))![0].length;
    const last = ranges.at(-1);
    if (last && start <= last.to) last.to = Math.max(last.to, to);
    else ranges.push({ from: start, to });
  }
  const slots = ranges.map(({ from, to }) => {
    const fillings = [[], ...answers].map((edits) =>
      withEdits(
        text.slice(from, to),
        edits
          .filter(({ start }) => from <= start && start <= to)
          .map((edit) => ({ ...edit, start: edit.start - from, end: edit.end - from })),
      ),
    );
    const choices = [...new Set(fillings)];
    return { choices, recommended: choices.indexOf(fillings[1]) };
  });
  const fits = (choice: string): boolean =>
    !choice.includes('\n') && choice.length <= MAX_CHOICE_LENGTH;
  const isSmall =
    slots.length <= MAX_SLOTS &&
    slots.reduce((count, { choices }) => count * choices.length, 1) <= MAX_COMBINATIONS &&
    slots.every(({ choices }) => choices.length <= MAX_CHOICES && choices.every(fits));
  const marks = ranges.map(({ from, to }, at) => ({ start: from, end: to, text: `$${at + 1}` }));
  return isSmall ? { text: withEdits(text, marks), slots } : null;
}

function editsBetween(before: string, after: string): Edit[] {
  const words = (text: string): string[] => text.match(/'?\w+|[^]/g) ?? [];
  let at = 0;
  return diffArrays(words(before), words(after)).flatMap(({ added, removed, value }) => {
    const text = value.join('');
    if (added) return { start: at, end: at, text };
    at += text.length;
    return removed ? { start: at - text.length, end: at, text: '' } : [];
  });
}
