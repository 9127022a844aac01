import type { Diagnostic } from '../../lib/cards/diagnostic';

type Named = Pick<Diagnostic, 'code' | 'message'>;

const codes = (numbers: string): string[] => numbers.split(' ').map((number) => `E0${number}`);

const BORROWS = codes(
  '373 382 499 500 501 502 503 505 506 507 508 509 510 515 521 524 597 712 713 716',
);
const LIFETIMES = codes('106 195 228 309 310 311 477 478 491 581 582 621 637 700 726 794');
/** True of the borrow checker, but a missing `mut` teaches little. */
const MUTABILITY = codes('381 384 525 594 596');
const WITHOUT_CODE =
  /lifetime|not general enough|captured variable cannot escape|cannot be (sent|shared) between threads|does not live long enough|one type is more general/;
const MISSING = codes('405 408 412 422 423 425 432 433 463 531 532 583');

export function isBorrowError({ code, message }: Named): boolean {
  return code
    ? [...BORROWS, ...LIFETIMES, ...MUTABILITY].includes(code)
    : WITHOUT_CODE.test(message);
}

export function isAboutMut({ code }: Named): boolean {
  return MUTABILITY.includes(code ?? '');
}

/** Lower for the errors that are better to ask about. */
export function dullness({ code }: Named): number {
  if (MUTABILITY.includes(code ?? '')) return 6;
  if (['E0106', 'E0637', 'E0726'].includes(code ?? '')) return 4;
  return BORROWS.includes(code ?? '') ? 0 : 2.9;
}

/** The program names something that it does not hold. */
export function isMissingName({ code, message }: Named): boolean {
  return code ? MISSING.includes(code) : /^cannot find /.test(message);
}

export function describe({ code, message }: Named): string {
  return `${code ? `${code} ` : ''}${message.split('\n')[0]}`;
}
