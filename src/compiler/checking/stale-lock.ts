import { existsSync, readFileSync } from 'node:fs';
import { errorCodes } from '../../lib/cards/diagnostic';
import { FormatError } from '../../lib/formats/format-error';
import { lockPathOf, parseLock, type Lock, type LockedCard } from '../../lib/formats/lock/lock';
import { lockedDeck, lockedResults } from '../../lib/formats/lock/locked-deck';
import type { ParsedDeck } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';

const CURE = 'run "outlives build"';

/** Compares a deck's lock, if it has one, with a fresh one. rustc's wording may differ freely. */
export function staleLockProblems(file: string, parsed: ParsedDeck, fresh: Lock): Problem[] {
  const path = lockPathOf(file);
  if (!existsSync(path)) return [];
  let stored: Lock;
  try {
    stored = parseLock(readFileSync(path, 'utf8'));
    if (stored.sourceHash !== fresh.sourceHash || lockedDeck(stored).id !== parsed.deck.id) {
      return [{ line: 1, message: `the lock is stale: the deck has changed; ${CURE}` }];
    }
  } catch (error) {
    if (error instanceof FormatError) return [{ line: 1, message: error.message }];
    throw error;
  }
  const before = new Map(stored.cards.map((card) => [card.id, verdicts(card)]));
  return fresh.cards
    .filter((card) => before.get(card.id) !== verdicts(card))
    .map((card) => ({
      line: parsed.lines.get(card.id)?.heading ?? 1,
      message: `the lock is stale: rustc ${fresh.rustc} gives another verdict or code than it holds (from rustc ${stored.rustc}); ${CURE}`,
    }));
}

function verdicts(card: LockedCard): string {
  return JSON.stringify(
    lockedResults(card).map(({ errors, flippedBy }) => [
      errors.length === 0,
      errorCodes(errors),
      flippedBy,
    ]),
  );
}
