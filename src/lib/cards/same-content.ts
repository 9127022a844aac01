import type { Card } from './card';

/** Whether two cards, or parts of cards, look and behave alike. How their text was typed is no part of that. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [first, second] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...first, ...second }).every((key) => {
    if (key === 'tags') return sameContent(first.tags ?? [], second.tags ?? []);
    return key === 'markdown' || sameContent(first[key], second[key]);
  });
}

/** The edited card with rustc's answers to the earlier one, as long as no program or claim has changed. */
export function keepChecks(edited: Card, earlier: Card): Card {
  if (edited.kind === 'fix' && earlier.kind === 'fix' && edited.checkedBy === null) {
    const { errors, outcomes, codes, checkedBy } = earlier;
    const isSame =
      (['edition', 'template', 'slots'] as const).every((key) =>
        sameContent(edited[key], earlier[key]),
      ) && agree(edited.codes, codes);
    return checkedBy && isSame ? { ...edited, errors, outcomes, codes, checkedBy } : edited;
  }
  if (edited.kind === 'compiles' && earlier.kind === 'compiles' && edited.checkedBy === null) {
    const programs = edited.programs.flatMap(({ id, compiles, codes, explanation, code }) => {
      const checked = earlier.programs.find((old) => old.id === id && old.code.text === code.text);
      const isSame = checked?.compiles === compiles && agree(codes, checked.codes);
      return isSame ? { ...checked, explanation } : [];
    });
    const { checkedBy } = earlier;
    if (checkedBy && programs.length === edited.programs.length)
      return { ...edited, programs, checkedBy };
  }
  return edited;
}

function agree(claimedCodes: string[], codes: string[]): boolean {
  return claimedCodes.length === 0 || sameContent(claimedCodes, codes);
}
