import { basename } from 'node:path';
import type { Card } from '../../lib/cards/card';
import { resultTable } from '../../lib/cards/fix/puzzles';
import { hasPrograms, programsOf, withResults } from '../../lib/cards/kinds';
import { contentHash } from '../../lib/formats/hash';
import { LOCK_FORMAT, LOCK_VERSION, type Lock } from '../../lib/formats/lock/lock';
import type { CardLines, ParsedDeck } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import { findForbidden } from '../rustc/forbidden';
import { wrongClaims } from './claims';
import { judgeCards, type DeckOptions, type Progress } from './judge-cards';

export interface CheckedCard {
  claimed: Card;
  answered: Card;
  lines: CardLines;
}

export interface CheckedDeck {
  lock: Lock;
  cards: CheckedCard[];
  problems: Problem[];
}

export async function checkDeck(
  file: string,
  parsed: ParsedDeck,
  options: DeckOptions,
  progress: Progress,
): Promise<CheckedDeck> {
  const problems = [...parsed.problems];
  const linesOf = (card: Card): CardLines =>
    parsed.lines.get(card.id) ?? { heading: 1, fences: [] };
  const safeCards = parsed.deck.cards.filter((card) => {
    const refusals = forbiddenCode(card, linesOf(card));
    problems.push(...refusals);
    return refusals.length === 0;
  });

  const judged = await judgeCards(safeCards, options, progress);
  const rustc = options.toolchain.version;
  const lock: Lock = {
    format: LOCK_FORMAT,
    version: LOCK_VERSION,
    rustc,
    fileName: basename(file),
    sourceHash: contentHash(parsed.source),
    source: parsed.source,
    cards: [],
  };
  const cards: CheckedCard[] = [];
  for (const claimed of safeCards) {
    const result = judged.get(claimed.id);
    if (!result || !hasPrograms(claimed.kind)) continue;
    const lines = linesOf(claimed);
    problems.push(...wrongClaims(claimed, result, lines));
    lock.cards.push({ id: claimed.id, ...resultTable(result.results) });
    cards.push({ claimed, answered: withResults(claimed, result.results, rustc), lines });
  }
  return { lock, cards, problems };
}

/** Whole combinations are searched, because a forbidden form can be split between slots. */
function forbiddenCode(card: Card, { fences }: CardLines): Problem[] {
  const problems = new Map<number, Problem>();
  programsOf(card).forEach(({ text, fence }) => {
    const found = findForbidden(text);
    if (!found) return;
    const line = fences[fence] + found.line;
    problems.set(line, { line, message: found.message });
  });
  return [...problems.values()];
}
