import type { Borrow, Use } from '../../../cards/pictures';

export interface Caption {
  line: number;
  /** With code between backticks. */
  text: string;
  /** The position of its borrow. */
  lane: number;
  /** It tells of something that the borrow does not forbid. */
  isAllowed: boolean;
}

const HAPPENS: Record<Use['does'], string> = {
  reads: 'is read',
  borrows: 'is borrowed mutably',
  changes: 'is changed',
  moves: 'is moved',
  drops: 'is dropped',
  avoids: 'is used',
};

/** What is written under the lines of a program, in the order in which it happens on each. */
export function captionsOf(borrows: Borrow[]): Caption[] {
  const each = (
    isAllowed: boolean,
    caption: (borrow: Borrow) => [number, string] | false | undefined,
  ): Caption[] =>
    borrows.flatMap((borrow, lane) => {
      const [line, text] = caption(borrow) || [];
      return line && text ? { line, text, lane, isAllowed } : [];
    });
  const isBrief = ({ from, to, neededBy }: Borrow): boolean => from === to && !neededBy;
  // Where one borrow is made, its own caption says what it does to the other's value.
  const isTold = ({ line, does }: Use): boolean =>
    does !== 'drops' &&
    does !== 'avoids' &&
    borrows.some(({ made, from }) => (made ?? from) === line);
  const all = [
    ...each(false, (borrow) => [
      borrow.made ?? borrow.from,
      opening(borrow) + (isBrief(borrow) ? ': it ends on this line' : ''),
    ]),
    ...each(true, (borrow) => {
      const { meanwhile } = borrow;
      return (
        meanwhile && !isTold(meanwhile) && [meanwhile.line, `No clash: this ${allowed(borrow)}`]
      );
    }),
    ...each(false, (borrow) => !isBrief(borrow) && [borrow.to, ending(borrow, borrows)]),
    ...each(true, (borrow) => {
      const { next } = borrow;
      const isPlain = next && isTold(next) && ['reads', 'borrows'].includes(next.does);
      return next && !isPlain && [next.line, `Free by now: ${happening(borrow)}`];
    }),
  ];
  return all.filter(
    ({ line, text }, at) => at === all.findIndex((one) => one.line === line && one.text === text),
  );
}

/** All that the picture shows of one borrow. */
export function describeBorrow(borrow: Borrow): string {
  const { from, to, made = from, gaps, meanwhile, next, neededBy } = borrow;
  return [
    `Line ${made}: ${opening(borrow)}.`,
    from === to ? 'It is alive on that line only.' : `It is alive from line ${from} to line ${to}.`,
    gaps && `It is not alive on ${gaps.length > 1 ? 'lines' : 'line'} ${gaps.join(', ')}.`,
    meanwhile && `Line ${meanwhile.line} ${allowed(borrow)}, which it allows.`,
    neededBy && `${ending(borrow, [borrow])}.`,
    next && `On line ${next.line}, clear of the borrow, ${happening(borrow)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function opening({ mutable, isPart, of, by }: Borrow): string {
  const place = `${isPart ? 'part of ' : ''}\`${of}\``;
  return `${mutable ? 'Mutable' : 'Shared'} borrow of ${place}${by ? `, held by \`${by}\`` : ''}`;
}

function ending(borrow: Borrow, all: Borrow[]): string {
  const { of, by, neededBy } = borrow;
  const others = all.filter((other) => other !== borrow);
  const isOnlyOne = others.every((other) => other.of !== of);
  const which = isOnlyOne || !by ? `of \`${of}\`` : `held by \`${by}\``;
  const name = others.length === 0 ? 'The borrow' : `The borrow ${which}`;
  if (neededBy === 'caller') return `${name} goes on in the caller`;
  if (neededBy === 'loop') return `${name} lasts through every turn of the loop`;
  return neededBy === 'drop' ? `${name} ends only when its holder is dropped` : `${name} ends`;
}

/** The borrow checker does not tell elements apart, so a use of one is a use of all. */
function withoutIndex(place: string): string {
  return place.replace(/\[.*/, '');
}

function allowed({ of, meanwhile }: Borrow): string {
  return meanwhile?.does === 'avoids'
    ? `uses another part of \`${of.replace(/^\*+|[.[].*/g, '')}\``
    : `only reads \`${withoutIndex(of)}\``;
}

function happening({ of, next }: Borrow): string {
  const isTemporary = /[({!]/.test(withoutIndex(of));
  return `${isTemporary ? 'the temporary' : `\`${withoutIndex(of)}\``} ${HAPPENS[next!.does]}`;
}
