import type { Card, Source } from '$lib/cards/card';
import { programsOf, withResults } from '$lib/cards/kinds';
import { bearsOut } from '$lib/cards/same-content';
import type { Verdict } from '$lib/device/compiler/find-compiler';

/** What rustc has said of programs during this edit, or before it, by `keyOf`. */
export type Verdicts = Map<string, Verdict>;

export function keyOf({ text, edition }: Source): string {
  return `${edition}\n${text}`;
}

export function verdictsIn(card: Card | undefined): [string, Verdict][] {
  const checkedBy = card && 'checkedBy' in card && card.checkedBy;
  if (!checkedBy) return [];
  return programsOf(card).map((program) => [keyOf(program), { ...program.result!, checkedBy }]);
}

/** The card as compiler-checked, if one rustc has judged all its programs and agrees with it. */
export function withVerdicts(card: Card, verdicts: Verdicts): Card {
  const programs = programsOf(card);
  const found = programs.flatMap((program) => {
    const verdict = verdicts.get(keyOf(program));
    return verdict && bearsOut(verdict, program.claim) ? verdict : [];
  });
  const [version, other] = new Set(found.map(({ checkedBy }) => checkedBy));
  if (!version || other || found.length < programs.length) return card;
  const results = found.map(({ checkedBy, ...result }) => result);
  return withResults(card, results, version);
}

/** Where a claim goes against what rustc has said. A wrong verdict must not be learnt. */
export function contradiction(card: Card, verdicts: Verdicts): string | undefined {
  for (const program of programsOf(card)) {
    const verdict = verdicts.get(keyOf(program));
    if (!verdict || !program.claim || program.claim.compiles === (verdict.errors.length === 0))
      continue;
    const [line] = program.text.trim().split('\n');
    const truth = program.claim.compiles ? 'does not compile' : 'compiles';
    return `the card and rustc disagree: the program that starts "${line}" ${truth}`;
  }
}
