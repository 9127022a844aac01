import type { Card, Claim, Result, Source } from './card';
import { errorCodes } from './diagnostic';
import { programsOf, withResults } from './kinds';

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

/** The edited card with rustc's answers to the earlier one, as long as they cover its programs and bear out its claims. */
export function keepChecks(edited: Card, earlier: Card): Card {
  const checkedBy = 'checkedBy' in earlier && earlier.checkedBy;
  if (!checkedBy || edited.kind !== earlier.kind || !('checkedBy' in edited) || edited.checkedBy)
    return edited;
  const keyOf = ({ text, edition }: Source): string => `${edition}\n${text}`;
  const known = new Map(programsOf(earlier).map((program) => [keyOf(program), program.result]));
  const programs = programsOf(edited);
  const results = programs.flatMap((program) => {
    const result = known.get(keyOf(program));
    return result && bearsOut(result, program.claim) ? result : [];
  });
  return results.length === programs.length ? withResults(edited, results, checkedBy) : edited;
}

export function bearsOut({ errors }: Result, claim: Claim | null): boolean {
  if (!claim) return true;
  const codesAgree = claim.codes.length === 0 || sameContent(claim.codes, errorCodes(errors));
  return claim.compiles === (errors.length === 0) && codesAgree;
}
