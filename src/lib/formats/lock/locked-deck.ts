import type { Card, ListedProgram, Result } from '../../cards/card';
import type { Deck } from '../../cards/deck';
import type { Span } from '../../cards/diagnostic';
import { resultAt } from '../../cards/fix/attempt';
import { programsOf, withResults } from '../../cards/kinds';
import { picturesFit } from '../../cards/pictures';
import { bearsOut } from '../../cards/same-content';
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
  const answers = new Map(lock.cards.map((card) => [card.id, lockedResults(card)]));
  const cards = deck.cards.map((card): Card => {
    const programs = programsOf(card);
    if (programs.length === 0) return card;
    const results = answers.get(card.id) ?? [];
    if (results.length !== programs.length || !programs.every((one, at) => fits(one, results[at])))
      throw damaged(`rustc's answers do not fit the card "${card.id}"`);
    return withResults(card, results, lock.rustc);
  });
  return { ...deck, cards };
}

function fits({ text, claim }: ListedProgram, result: Result): boolean {
  const lineCount = text.split('\n').length;
  const isInside = (span: Span): boolean =>
    span.line >= 1 &&
    span.line <= span.endLine &&
    span.endLine <= lineCount &&
    Math.max(span.column, span.endColumn) <= text.length;
  return (
    result.errors.every(
      (error) => error && [error, ...error.notes].every(({ spans }) => spans.every(isInside)),
    ) &&
    picturesFit(text, result) &&
    bearsOut(result, claim)
  );
}

export function lockedResults(locked: LockedCard): Result[] {
  return locked.outcomes.map((_, at) => resultAt(locked, at));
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
