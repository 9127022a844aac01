import { borrowRoles } from '../borrow-story';
import { markedLines, type Diagnostic, type Span } from '../diagnostic';

/** The part of an error that the learner is asked to point at. */
export type Role =
  | 'borrow in the way'
  | 'clash'
  | 'use after clash'
  | 'borrow that outlives'
  | 'drop'
  | 'use after drop'
  | 'move'
  | 'use after move'
  | 'any';

export interface LineQuestion {
  role: Role;
  /** Any of them is right. */
  lines: number[];
}

// A use in a later turn of a loop, or by a destructor, has no one line that all would agree on.
const PLAIN_USE = /later (used|stored|captured)(?!.*(iteration|dropped))/;
const MOVE = /^value (partially )?moved (here|into closure here)|moved due to this/;
const USE_AFTER_MOVE = /here after (partial )?move$/;

/**
 * One question for each role among rustc's labels. An error whose labels tell no story gets the
 * question to which every marked line is an answer.
 */
export function lineQuestions(errors: Diagnostic[]): LineQuestion[] {
  const told = errors.map(rolesIn);
  if (told.some((roles) => roles.length === 0)) {
    const lines = markedLines(errors);
    return lines.length > 0 ? [{ role: 'any', lines }] : [];
  }
  const all = told.flat();
  return [...new Set(all.map(([role]) => role))].map((role) => ({
    role,
    lines: linesOf(all.flatMap(([other, span]) => (other === role ? span : []))),
  }));
}

function rolesIn(error: Diagnostic): [Role, Span][] {
  const playing = (role: Role, spans: (Span | undefined)[]): [Role, Span][] =>
    spans.flatMap((span) => (span ? [[role, span]] : []));
  const labelled = (pattern: RegExp): Span[] =>
    error.spans.filter(({ label }) => pattern.test(label));
  if (error.code === 'E0382') {
    return [
      ...playing('move', labelled(MOVE)),
      ...playing('use after move', labelled(USE_AFTER_MOVE)),
    ];
  }
  const { meets, start, clash } = borrowRoles(error);
  if (!start) return [];
  const isAccess = meets === 'access';
  return [
    ...playing(isAccess ? 'borrow in the way' : 'borrow that outlives', [start]),
    ...playing(isAccess ? 'clash' : 'drop', [clash]),
    ...playing(isAccess ? 'use after clash' : 'use after drop', labelled(PLAIN_USE)),
  ];
}

function linesOf(spans: Span[]): number[] {
  return markedLines([{ spans, notes: [] }]);
}
