import type { Diagnostic, Span } from './diagnostic';

/** The life of one borrow, in lines, as far as rustc's labels tell it. */
export interface BorrowStory {
  start: number;
  /** Where the borrow is last needed. */
  end: number;
  /** It must last for a whole lifetime, so `end` is where that is demanded, not where it stops. */
  isOpenEnded: boolean;
  /** The move, drop or second borrow that falls inside it. */
  clash: number | null;
}

const NEEDED =
  /later (used|stored|captured)|might be used|used here, in later iteration|borrow needs to live until/;
const NEEDED_FOR_LIFETIME =
  /requires that .*(is borrowed|borrow lasts) for|^returns a value referencing/;
const FIRST_BORROW =
  /borrow (of .* )?occurs here|borrowed here|closure (construction|is constructed)|value is immutable in/;
const OUTLIVED_BORROW =
  /borrowed value does not live long enough|creates a temporary|temporary value created here/;
const DROP = /dropped here while still borrowed|temporary value is freed|^here, drop of/;
const ACCESS_CODES = [
  'E0499',
  'E0500',
  'E0501',
  'E0502',
  'E0503',
  'E0505',
  'E0506',
  'E0510',
  'E0524',
];
const OUTLIVING_CODES = ['E0515', 'E0597', 'E0713', 'E0716'];

/** The parts that rustc's labels play in an error about a borrow. */
export interface BorrowRoles {
  /** Whether the borrow meets another use of its value, or the value's end. */
  meets: 'access' | 'drop';
  start: Span | undefined;
  clash: Span | undefined;
  needs: Span[];
  lasting: Span[];
}

/** Null unless rustc labels both where a borrow starts and where it is needed. */
export function borrowStory(error: Diagnostic): BorrowStory | null {
  const { start, clash, needs, lasting } = borrowRoles(error);
  if (!start || needs.length === 0) return null;
  return {
    start: start.line,
    end: Math.max(...needs.map((span) => span.endLine)),
    isOpenEnded: lasting.length > 0,
    clash: clash?.line ?? null,
  };
}

export function borrowRoles({ code, spans }: Diagnostic): BorrowRoles {
  const labelled = (pattern: RegExp): Span[] => spans.filter(({ label }) => pattern.test(label));
  const lasting = labelled(NEEDED_FOR_LIFETIME);
  const needs = [...labelled(NEEDED), ...lasting];
  let start: Span | undefined;
  let clash: Span | undefined;
  if (ACCESS_CODES.includes(code ?? '')) {
    const borrows = labelled(FIRST_BORROW);
    clash = spans.find((span) => span.primary && !needs.includes(span));
    // In a loop one span is both the first borrow and the second.
    start =
      borrows.find((span) => !span.primary) ??
      borrows.find((span) => span !== clash) ??
      labelled(/previous iteration/)[0];
  } else if (OUTLIVING_CODES.includes(code ?? '')) {
    start =
      code === 'E0713'
        ? spans.find((span) => span.primary)
        : (labelled(OUTLIVED_BORROW)[0] ?? labelled(FIRST_BORROW)[0]);
    clash = labelled(DROP)[0];
  }
  const meets = ACCESS_CODES.includes(code ?? '') ? 'access' : 'drop';
  return { meets, start, clash, needs, lasting };
}
