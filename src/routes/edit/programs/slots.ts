import { allAttempts } from '$lib/cards/fix/attempt';
import { LIMITS } from '$lib/formats/limits';
import type { ProgramFields } from './form';

type Slotted = Pick<ProgramFields, 'text' | 'slots'>;

const SLOT = /\$(\d+)/g;

/** The selected text becomes a slot's first choice. A string says why it cannot. */
export function withSlot({ text, slots }: Slotted, from: number, to: number): Slotted | string {
  const choice = text.slice(from, to);
  if (choice.includes('\n')) return 'A slot must stay within one line.';
  const marks = Array.from(text.matchAll(SLOT), ({ index, 0: mark }) => [
    index,
    index + mark.length,
  ]);
  if (marks.some(([start, end]) => from < end && start < to)) return 'That is a slot already.';
  if (/\d/.test(text[to] ?? '')) return 'A slot cannot end just before a digit. Select it too.';
  if (slots.length === LIMITS.slots) return `A puzzle may have ${LIMITS.slots} slots.`;
  return {
    text: `${text.slice(0, from)}$${slots.length + 1}${text.slice(to)}`,
    // The second choice is there to be edited into the fix.
    slots: [...slots, { choices: [choice, choice], recommended: 1 }],
  };
}

/** The slot's first choice goes back into the program. */
export function withoutSlot({ text, slots }: Slotted, slot: number): Slotted {
  return {
    text: text.replace(SLOT, (mark, number) => {
      if (number - 1 === slot) return slots[slot].choices[0];
      return number - 1 > slot ? `$${number - 1}` : mark;
    }),
    slots: slots.toSpliced(slot, 1),
  };
}

/** Gives fields to the slots that were typed as `$2`. */
export function withTypedSlots({ text, slots }: Slotted): Slotted['slots'] {
  const isTyped = (number: number): boolean => new RegExp(`\\$${number}(?!\\d)`).test(text);
  const all = [...slots];
  while (all.length < LIMITS.slots && isTyped(all.length + 1))
    all.push({ choices: [''], recommended: 0 });
  return all;
}

export function filled({ text, slots }: Slotted, attempt: number[]): string {
  return text.replace(
    SLOT,
    (mark, number) => slots[number - 1]?.choices[attempt[number - 1]] ?? mark,
  );
}

/** The start, the fix, and the other combinations if they are at most `limit` in all. */
export function programsToCompile(puzzle: Slotted, limit: number): string[] {
  const { slots } = puzzle;
  const count = slots.reduce((product, { choices }) => product * choices.length, 1);
  const others = count <= limit ? allAttempts({ slots }) : [];
  const attempts = [slots.map(() => 0), slots.map(({ recommended }) => recommended), ...others];
  return attempts.map((attempt) => filled(puzzle, attempt));
}

/** What a puzzle still lacks, in the words of the form. */
export function puzzleFault({ slots }: Slotted): string | undefined {
  if (slots.length === 0) return 'Select the part that needs fixing, and tap “Make slot”.';
  const repeats = slots.findIndex(({ choices }) => new Set(choices).size < choices.length);
  if (repeats >= 0) return `Two choices of slot $${repeats + 1} are the same. Change one.`;
  if (slots.every(({ recommended }) => recommended === 0))
    return 'Mark the choice that is the fix. The first of a slot is the broken start.';
}
