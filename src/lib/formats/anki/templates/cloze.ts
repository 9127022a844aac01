export type Side = 'front' | 'back';

interface Gap {
  numbers: number[];
  pieces: Piece[];
  hint: string | null;
}

type Piece = string | Gap;

const MARK = /(\{\{c\d+(?:,\d+)*::|\}\})/;
/** Anki's own bound. Gaps that open deeper are text. */
const MAX_DEPTH = 10;

/** The numbers of the gaps in some Anki cloze markup, in order: one card each. */
export function clozeNumbers(html: string): number[] {
  const numbers = allGaps(parse(html)).flatMap((gap) => gap.numbers);
  return [...new Set(numbers)].filter((number) => number > 0).sort((a, b) => a - b);
}

/** One side of the card for gap `number`, or nothing where the markup has no such gap. */
export function clozeSide(html: string, number: number, side: Side): string {
  const pieces = parse(html);
  return gapsNumbered(pieces, number).length > 0 ? show(pieces, number, side) : '';
}

/** The gaps of one card without the text around them. */
export function clozeGapsOnly(html: string, number: number, side: Side): string {
  return gapsNumbered(parse(html), number)
    .map((gap) => (side === 'front' ? (gap.hint ?? '...') : show(gap.pieces, 0, side)))
    .join(', ');
}

/** Such gaps are shapes that a script of Anki's draws over a picture. */
export function isImageOcclusion(html: string): boolean {
  return /\{\{c[\d,]+::image-occlusion:/.test(html);
}

function show(pieces: Piece[], number: number, side: Side): string {
  const shown = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (!piece.numbers.includes(number)) return show(piece.pieces, number, side);
    const inside = side === 'front' ? `[${piece.hint ?? '...'}]` : show(piece.pieces, number, side);
    return `<span class="cloze">${inside}</span>`;
  });
  return shown.join('');
}

function gapsNumbered(pieces: Piece[], number: number): Gap[] {
  return allGaps(pieces).filter((gap) => gap.numbers.includes(number));
}

function allGaps(pieces: Piece[]): Gap[] {
  return pieces.flatMap((piece) =>
    typeof piece === 'string' ? [] : [piece, ...allGaps(piece.pieces)],
  );
}

/** As in Anki, the first `}}` closes a gap and the first `::` inside it starts the hint. */
function parse(html: string): Piece[] {
  const top: Piece[] = [];
  const open: { mark: string; gap: Gap }[] = [];
  const current = (): Piece[] => open.at(-1)?.gap.pieces ?? top;
  html.split(MARK).forEach((token, at) => {
    const isMark = at % 2 === 1;
    const inner = open.at(-1)?.gap;
    if (isMark && token !== '}}' && open.length < MAX_DEPTH) {
      const numbers = token.slice('{{c'.length, -'::'.length).split(',').map(Number);
      open.push({ mark: token, gap: { numbers, pieces: [], hint: null } });
    } else if (token === '}}' && inner) {
      open.pop();
      current().push(inner);
    } else if (!isMark && inner && token.includes('::')) {
      inner.pieces.push(token.slice(0, token.indexOf('::')));
      inner.hint = token.slice(token.indexOf('::') + '::'.length);
    } else {
      current().push(token);
    }
  });
  const unclosed = open.flatMap(({ mark, gap }) => [
    mark,
    ...gap.pieces,
    gap.hint === null ? '' : `::${gap.hint}`,
  ]);
  return [...top, ...unclosed];
}
