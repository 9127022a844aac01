import { attemptIndex, recommendedAttempt } from '../../cards/fix/attempt';
import type { Card, CompilesCard, FixCard } from '../../cards/card';
import type { Deck } from '../../cards/deck';
import { errorCodes, type Diagnostic, type Span } from '../../cards/diagnostic';
import { cardSources } from '../../cards/kinds';
import { FormatError } from '../format-error';
import { contentHash } from '../hash';
import { parseDeck } from '../markdown-deck/parse-deck';
import { type Lock, type LockedCard, parseLock } from './lock';
import { takeMedia } from '../markdown-deck/embedded-media';
import { readingOf, type Reading } from '../reading';

/** The deck in a lock. Anyone can write a lock, so its answers must fit its source. */
export function lockedDeck(lock: Lock): Deck {
  if (contentHash(lock.source) !== lock.sourceHash)
    throw damaged('its deck was edited after it was built');
  const { deck, problems } = parseDeck(lock.source, lock.fileName);
  if (problems.length > 0)
    throw damaged(`line ${problems[0].line} of its deck: ${problems[0].message}`);
  const answers = new Map(lock.cards.map((card) => [card.id, card]));
  const cards = deck.cards.map((card): Card => {
    if (card.kind !== 'compiles' && card.kind !== 'fix') return card;
    const locked = answers.get(card.id);
    if (!locked || !fitsPrograms(card, locked) || !fitsClaims(card, locked)) {
      throw damaged(`rustc's answers do not fit the card "${card.id}"`);
    }
    return withAnswers(card, locked, lock.rustc);
  });
  return { ...deck, cards };
}

export function errorsAt({ outcomes, errors }: LockedCard, program: number): Diagnostic[] {
  return outcomes[program].errors.map((at) => errors[at]);
}

export function withAnswers(
  card: CompilesCard | FixCard,
  locked: LockedCard,
  checkedBy: string,
): Card {
  if (card.kind === 'fix') {
    const { errors, outcomes } = locked;
    return { ...card, codes: errorCodes(errorsAt(locked, 0)), errors, outcomes, checkedBy };
  }
  const programs = card.programs.map((program, at) => {
    const errors = errorsAt(locked, at);
    const flippedBy = locked.outcomes[at].flippedBy ?? [];
    return {
      ...program,
      compiles: errors.length === 0,
      codes: errorCodes(errors),
      errors,
      flippedBy,
    };
  });
  return { ...card, programs, checkedBy };
}

function fitsPrograms(card: Card, locked: LockedCard): boolean {
  const sources = cardSources(card);
  if (sources.length !== locked.outcomes.length) return false;
  return sources.every(({ text }, program) => {
    const lineCount = text.split('\n').length;
    const isInside = (span: Span): boolean =>
      span.line >= 1 &&
      span.line <= span.endLine &&
      span.endLine <= lineCount &&
      Math.max(span.column, span.endColumn) <= text.length;
    return errorsAt(locked, program).every(
      (error) => error && [error, ...error.notes].every(({ spans }) => spans.every(isInside)),
    );
  });
}

function fitsClaims(card: CompilesCard | FixCard, locked: LockedCard): boolean {
  const compiles = (program: number): boolean => locked.outcomes[program].errors.length === 0;
  const gives = (program: number, codes: string[]): boolean =>
    codes.length === 0 || codes.join() === errorCodes(errorsAt(locked, program)).join();
  if (card.kind === 'fix')
    return (
      !compiles(0) && gives(0, card.codes) && compiles(attemptIndex(card, recommendedAttempt(card)))
    );
  return card.programs.every(
    (program, at) => program.compiles === compiles(at) && gives(at, program.codes),
  );
}

function damaged(cause: string): FormatError {
  return new FormatError(`The lock is damaged: ${cause}. Run "outlives build" on the deck again.`);
}

export function readLock(text: string): Reading {
  const lock = parseLock(text);
  const reading = readingOf('Outlives lock', [lockedDeck(lock)]);
  // `lockedDeck` has already refused a source with damaged media.
  return { ...reading, media: takeMedia(lock.source.split('\n'), () => {}) };
}
