/** A local of a function's MIR, and the steps into it: `*`, `.0`, `as Some`, `[]` or `[1 of 3]`. */
export interface Place {
  local: number;
  steps: string[];
}

export interface Access {
  place: Place;
  how: 'read' | 'share' | 'borrow' | 'write' | 'move' | 'drop';
}

/** Reads a place as MIR prints it, such as `((*_1).0: Vec<u8>)[_2]`. */
export function parsePlace(text: string, start: number): { place: Place; end: number } | null {
  let parsed = parseAtom(text, start);
  while (parsed && text[parsed.end] === '[') {
    const end = text.indexOf(']', parsed.end) + 1;
    if (end === 0) return null;
    const index = text.slice(parsed.end, end);
    parsed = { place: within(parsed.place, /^\[\d+ of/.test(index) ? index : '[]'), end };
  }
  return parsed;
}

function parseAtom(text: string, start: number): { place: Place; end: number } | null {
  const local = /^_(\d+)/.exec(text.slice(start, start + 12));
  if (local) return { place: { local: Number(local[1]), steps: [] }, end: start + local[0].length };
  if (text[start] !== '(') return null;
  const isDeref = text[start + 1] === '*';
  const inner = parsePlace(text, start + (isDeref ? 2 : 1));
  if (!inner) return null;
  const step = isDeref ? '*' : /^(\.\d+(?=:)| as [^)]+)/.exec(text.slice(inner.end))?.[0].trim();
  let end = inner.end;
  for (let open = 1; open > 0 && end < text.length; end++)
    open += text[end] === '(' ? 1 : text[end] === ')' ? -1 : 0;
  return step ? { place: within(inner.place, step), end } : null;
}

function within({ local, steps }: Place, step: string): Place {
  return { local, steps: [...steps, step] };
}

const INTRODUCTIONS: Record<string, Access['how']> = {
  'copy ': 'read',
  'discriminant(': 'read',
  '&raw const ': 'read',
  '&raw mut ': 'borrow',
  '&mut ': 'borrow',
  '&': 'share',
  'move ': 'move',
  'drop(': 'drop',
  'StorageDead(': 'drop',
};
const INTRODUCTION =
  /copy |discriminant\(|&raw const |&raw mut |&mut |&|move |^drop\(|^StorageDead\(/g;

/** What a statement does to places, in the order in which it does it. */
export function accessesOf(statement: string): Access[] {
  const accesses = [...statement.matchAll(INTRODUCTION)].flatMap((found): Access[] => {
    const parsed = parsePlace(statement, found.index + found[0].length);
    return parsed ? [{ place: parsed.place, how: INTRODUCTIONS[found[0]] }] : [];
  });
  const target = parsePlace(statement, 0);
  return target && statement.startsWith(' = ', target.end)
    ? [...accesses, { place: target.place, how: 'write' }]
    : accesses;
}

export function isPrefix(outer: Place, inner: Place): boolean {
  return outer.local === inner.local && outer.steps.every((step, at) => step === inner.steps[at]);
}

/** As the borrow checker sees it: fields are apart, and elements only in a pattern. */
export function overlap(a: Place, b: Place): boolean {
  const areApart = (step: string, other: string = step): boolean =>
    step !== other && step !== '[]' && other !== '[]';
  return a.local === b.local && !a.steps.some((step, at) => areApart(step, b.steps[at]));
}
