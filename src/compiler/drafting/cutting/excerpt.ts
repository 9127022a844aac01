import { withEdits, type Edit } from '../../rustc/suggestions';
import type { Range } from '../parsed';

/** Code on its way to a small program, and the parts of it that the error points at. */
export interface Excerpt {
  text: string;
  kept: Range[];
}

/** Of edits that overlap, the one that starts first is made. */
export function edited({ text, kept }: Excerpt, edits: Edit[]): Excerpt {
  const apart: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (edit.start >= (apart.at(-1)?.end ?? 0)) apart.push(edit);
  const moved = (at: number): number =>
    apart.reduce((place, { start, end, text }) => {
      if (end <= at) return place + text.length - (end - start);
      return start < at ? place - (at - start) : place;
    }, at);
  return {
    text: withEdits(text, apart),
    kept: kept.map(({ from, to }) => ({ from: moved(from), to: moved(to) })),
  };
}

export function joined(excerpts: Excerpt[], between: string): Excerpt {
  let offset = 0;
  const kept = excerpts.flatMap(({ text, kept }) => {
    const start = offset;
    offset += text.length + between.length;
    return kept.map(({ from, to }) => ({ from: from + start, to: to + start }));
  });
  return { text: excerpts.map(({ text }) => text).join(between), kept };
}

export function removal({ from, to }: Range): Edit {
  return { start: from, end: to, text: '' };
}
