import { existsSync, readFileSync } from 'node:fs';
import type { Card, Result } from '../../lib/cards/card';
import { errorCodes } from '../../lib/cards/diagnostic';
import { programsOf } from '../../lib/cards/kinds';
import { FormatError } from '../../lib/formats/format-error';
import { lockPathOf, parseLock, type Lock } from '../../lib/formats/lock/lock';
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
  const results = ({ cards }: Lock): Map<string, Result[]> =>
    new Map(cards.map((card) => [card.id, lockedResults(card)]));
  const [before, now] = [results(stored), results(fresh)];
  return parsed.deck.cards
    .filter((card) => verdicts(card, before.get(card.id)) !== verdicts(card, now.get(card.id)))
    .map((card) => ({
      line: parsed.lines.get(card.id)?.heading ?? 1,
      message: `the lock is stale: rustc ${fresh.rustc} gives another verdict or code than it holds (from rustc ${stored.rustc}); ${CURE}`,
    }));
}

/** Codes count only where the author makes a claim: on other attempts, no text depends on them. */
function verdicts(card: Card, results: Result[] = []): string {
  const programs = programsOf(card);
  return JSON.stringify(
    results.map(({ errors, flippedBy }, at) => [
      errors.length === 0,
      programs[at]?.claim ? errorCodes(errors) : null,
      flippedBy,
    ]),
  );
}
