import type { Code } from '../../../cards/card';
import { spelledOut, type Insertion } from '../../../cards/pictures';

export interface SpelledRun {
  text: string;
  /** Its syntax colour. */
  colour: string;
  isAdded: boolean;
  /** For a lifetime: the same for each use of its name. */
  hue?: string;
}

export interface SpelledLine {
  number: number;
  indent: number;
  runs: SpelledRun[];
  followsGap: boolean;
}

const HUES = 6;
const LIFETIME = /'[\p{L}_][\p{L}\d_]*(?![\p{L}\d_]*')/gu;
const ADDED = '+';
/** The colours of strings and comments. */
const NOT_CODE = 'sc';

/** The lines that mention a lifetime, each with the rest of its declaration. Bodies are left out. */
export function spelledLines(code: Code, spelling: Insertion[]): SpelledLine[] {
  const marks = spelling.map(([at, removed, text]): Insertion => [
    at,
    removed,
    ADDED.repeat(text.length),
  ]);
  const texts = spelledOut(code.text, spelling).split('\n');
  const colours = spelledOut(code.colours, marks);
  const names: string[] = [];
  const hueOf = (name: string): string => {
    if (name === "'static" || name === "'_") return 'static';
    if (!names.includes(name)) names.push(name);
    return String(names.indexOf(name) % HUES);
  };

  let offset = 0;
  const lines = texts.map((text) => {
    offset += text.length + 1;
    return runsOf({ text, colours: colours.slice(offset - text.length - 1) }, hueOf);
  });
  const isShown = texts.map(() => false);
  let first = 0;
  texts.forEach((text, at) => {
    // A declaration goes on until its body, or its end.
    if (!/([{};]|^)\s*$/.test(text) && at < texts.length - 1) return;
    if (lines.slice(first, at + 1).some((runs) => runs.some(({ hue }) => hue)))
      isShown.fill(true, first, at + 1);
    first = at + 1;
  });
  return lines.flatMap((runs, at) => {
    const followsGap = !isShown[at - 1] && isShown.indexOf(true) < at;
    const indent = texts[at].length - texts[at].trimStart().length;
    return isShown[at] ? { number: at + 1, indent, runs, followsGap } : [];
  });
}

function runsOf({ text, colours }: Code, hueOf: (name: string) => string): SpelledRun[] {
  const lifetimes = new Map(
    [...text.matchAll(LIFETIME)]
      .filter(({ index }) => !NOT_CODE.includes(colours[index]))
      .map((found) => [found.index, found[0]]),
  );
  const runs: SpelledRun[] = [];
  for (let at = 0; at < text.length;) {
    const [name, colour, last] = [lifetimes.get(at), colours[at], runs.at(-1)];
    const run = { text: name ?? text[at], colour, isAdded: colour === ADDED };
    if (name) runs.push({ ...run, hue: hueOf(name) });
    else if (last?.colour === colour && !last.hue) last.text += run.text;
    else runs.push(run);
    at += run.text.length;
  }
  return runs;
}

/** Whether it shows more than that each reference has a lifetime: a tie, two kept apart, a bound or a binder. */
export function isTelling(spelling: Insertion[]): boolean {
  const added = spelling.map(([, , text]) => text).join(' ');
  const names = added.match(LIFETIME) ?? [];
  // A new name stands twice anyway: where it is declared, and where it was left out.
  const isTie = (name: string): boolean => names.filter((other) => other === name).length !== 2;
  return /\+|for<|, '/.test(added) || names.some(isTie);
}
