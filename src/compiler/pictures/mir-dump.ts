import { accessesOf, parsePlace, type Access, type Place } from './places';

/** The dump is not in the form that this code knows. */
export class UnreadableDump extends Error {}

/** Lines and columns count from 1, columns in characters, end excluded. */
export interface MirSpan {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** A statement, under a name such as `bb3[5]`. */
export interface Point {
  statement: string;
  /** Null in code from another crate's macro. */
  span: MirSpan | null;
  accesses: Access[];
  /** Where control goes next, unless something panics or a future is dropped. */
  next: string[];
}

export interface MirLoan {
  point: string;
  region: string;
  place: Place;
  mutable: boolean;
}

/** That one region outlives `shorter`, because of the statement at `point`. */
export interface Constraint {
  shorter: string;
  cause: string;
  point: string | undefined;
}

/** One function or closure, as the borrow checker saw it. */
export interface Body {
  file: string;
  points: Map<string, Point>;
  variables: { name: string; place: Place; span: MirSpan }[];
  locals: Map<number, { type: string; span: MirSpan | null }>;
  loans: MirLoan[];
  /** Each region's points, in rustc's notation. */
  regions: Map<string, string>;
  /** The regions that the caller chooses. */
  freeRegions: Set<string>;
  constraints: Map<string, Constraint[]>;
}

/** Reads the output of `-Zdump-mir=nll`. Null for a body that borrows nothing. */
export function readDump(dump: string): Body | null {
  const lines = (pattern: RegExp): RegExpExecArray[] => [...dump.matchAll(pattern)];
  const file = /^ +let (?:mut )?_0: .*\/\/ return place .*? at (.*?):\d+:\d+: /m.exec(dump)?.[1];
  const issued = lines(/^\| bw\d+: issued at (bb\d+\[\d+\]) in ('\?\d+)$/gm);
  if (!dump.includes('\n| Inferred Region Values\n') || !file) throw new UnreadableDump();
  if (issued.length === 0) return null;
  const spanIn = (comment: string): MirSpan | null => {
    const found = / at (.*):(\d+):(\d+): (\d+):(\d+)$/.exec(comment);
    if (found?.[1] !== file) return null;
    const [line, column, endLine, endColumn] = found.slice(2).map(Number);
    return { line, column, endLine, endColumn };
  };

  const points = readPoints(dump, spanIn);
  const regions = new Map(
    lines(/^\| ('\?\d+) \| U\d+ \| \{(.*)\}$/gm).map(([, region, value]) => [region, value]),
  );
  const loans = issued.map(([, point, region]): MirLoan => {
    const { statement = '', accesses = [] } = points.get(point) ?? {};
    if (!statement.includes(' = &') || !regions.has(region)) throw new UnreadableDump();
    return { point, region, place: accesses[0].place, mutable: accesses[0].how === 'borrow' };
  });

  const constraints = new Map<string, Constraint[]>();
  for (const [, longer, shorter, cause, rest] of lines(
    /^\| ('\?\d+): ('\?\d+) due to (\w+)(.*)/gm,
  )) {
    if (!constraints.has(longer)) constraints.set(longer, []);
    constraints.get(longer)!.push({ shorter, cause, point: / at Single\((.*?)\)/.exec(rest)?.[1] });
  }
  return {
    file,
    points,
    regions,
    constraints,
    // A match makes these up, to keep its guards from changing the value.
    loans: loans.filter(({ point }) => !points.get(point)!.statement.includes(' = &fake ')),
    freeRegions: new Set(
      lines(/^\| ('\?\d+) \| (?:Global|External|Local) /gm).map(([, one]) => one),
    ),
    variables: lines(/^ +debug (\S+) => (.*); +\/\/(.*)$/gm).flatMap(([, name, text, comment]) => {
      const [place, span] = [parsePlace(text, 0)?.place, spanIn(comment)];
      return place && span ? { name, place, span } : [];
    }),
    locals: new Map(
      lines(/^ +let (?:mut )?_(\d+): (.*); +\/\/(.*)$/gm).map(([, local, type, comment]) => [
        Number(local),
        { type, span: spanIn(comment) },
      ]),
    ),
  };
}

function readPoints(dump: string, spanIn: (comment: string) => MirSpan | null): Map<string, Point> {
  const points = new Map<string, Point>();
  for (const [, block, text] of dump.matchAll(/^ {4}(bb\d+)[^\n]*\{\n([^]*?)\n {4}\}$/gm)) {
    const lines = text.split('\n').filter((line) => !/^ *(\/\/|$)/.test(line));
    lines.forEach((line, at) => {
      const found = /^ {8}(.*); *\/\/( scope \d+ at .*)$/.exec(line);
      if (!found) throw new UnreadableDump();
      const statement = found[1].replace(/const b?"(?:[^"\\]|\\.)*"/g, 'const');
      const targets = statement.slice(statement.lastIndexOf(' -> ') + 1);
      const next =
        at < lines.length - 1
          ? [`${block}[${at + 1}]`]
          : [...targets.matchAll(/(?<!(?:unwind|imaginary|drop): )\bbb\d+/g)].map(
              ([target]) => `${target}[0]`,
            );
      const accesses = accessesOf(statement.replace(/&fake \w+ /, '&'));
      points.set(`${block}[${at}]`, { statement, span: spanIn(found[2]), accesses, next });
    });
  }
  if ([...points.values()].some(({ next }) => next.some((name) => !points.has(name))))
    throw new UnreadableDump();
  return points;
}

/** The points at which a region is alive, and whether it goes on in the caller. */
export function regionValue(body: Body, region: string): { points: Set<string>; isFree: boolean } {
  const points = new Set<string>();
  let isFree = false;
  for (const element of body.regions.get(region)!.split(', ').filter(Boolean)) {
    const range = /^(bb\d+)\[(\d+)(?:\.\.=(\d+))?\]$/.exec(element);
    if (range) {
      const [, block, first, last = first] = range;
      for (let at = Number(first); at <= Number(last); at++) points.add(`${block}[${at}]`);
    } else if (body.freeRegions.has(element)) isFree = true;
    else if (element.startsWith('bb') || element.startsWith("'?")) throw new UnreadableDump();
  }
  return { points, isFree };
}
