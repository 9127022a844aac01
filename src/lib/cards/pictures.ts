/** What a line does with a borrowed place, or with the variable that holds it. */
export const USES = ['reads', 'borrows', 'changes', 'moves', 'drops', 'avoids'] as const;

/** `borrows` is a mutable borrow; a shared one `reads`. `avoids` uses only another part. */
export interface Use {
  line: number;
  does: (typeof USES)[number];
}

/** Why a borrow lasts past its last use in the text: a destructor, a loop, or the caller needs it. */
export const NEEDS = ['drop', 'loop', 'caller'] as const;

/** The life of one borrow in a program that compiles, as the borrow checker worked it out. */
export interface Borrow {
  /** The borrowed place, as written. */
  of: string;
  mutable: boolean;
  /** The first and last lines on which it is alive. */
  from: number;
  to: number;
  /** Lines between those on which it is not, as in a branch that has no use for it. */
  gaps?: number[];
  /** Where it is made, if a loop carries it back to an earlier line. */
  made?: number;
  /** A pattern borrows only part of `of`. */
  isPart?: boolean;
  /** The variable that keeps it alive. */
  by?: string;
  neededBy?: (typeof NEEDS)[number];
  /** A use of the owner that it allows while it is alive. */
  meanwhile?: Use;
  /** The first use of the owner that it would not have allowed. */
  next?: Use;
}

export const MAX_BORROWS = 3;

/** At an offset in the program: how many UTF-16 units go, and what comes. */
export type Insertion = [offset: number, removed: number, text: string];

/** What shows why a program gets its verdict. Each is absent where there is nothing to show. */
export interface Pictures {
  borrows?: Borrow[];
  /** Writes out the elided lifetimes. In order of offset. */
  spelling?: Insertion[];
}

export function isAliveOn({ from, to, gaps }: Borrow, line: number): boolean {
  return from <= line && line <= to && !gaps?.includes(line);
}

export function spelledOut(text: string, spelling: Insertion[]): string {
  return spelling.reduceRight(
    (spelled, [offset, removed, added]) =>
      spelled.slice(0, offset) + added + spelled.slice(offset + removed),
    text,
  );
}

/** Whether they point only at what the program has. */
export function picturesFit(text: string, { borrows = [], spelling = [] }: Pictures): boolean {
  const lineCount = text.split('\n').length;
  const linesOf = ({ from, to, made, meanwhile, next }: Borrow): (number | undefined)[] => [
    from,
    to,
    made,
    meanwhile?.line,
    next?.line,
  ];
  return (
    borrows.every(({ from, to }) => from <= to) &&
    borrows.flatMap(linesOf).every((line = 1) => line >= 1 && line <= lineCount) &&
    spelling.every(
      ([offset, removed], at) => offset + removed <= (spelling[at + 1]?.[0] ?? text.length),
    )
  );
}
