import { basename } from 'node:path';
import type { Card, ListedProgram, Result } from '../../lib/cards/card';
import { resultTable } from '../../lib/cards/fix/puzzles';
import { hasPrograms, programsOf, withResults } from '../../lib/cards/kinds';
import { contentHash } from '../../lib/formats/hash';
import { LOCK_FORMAT, LOCK_VERSION, type Lock } from '../../lib/formats/lock/lock';
import type { CardLines, ParsedDeck } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import { judgePrograms, type JudgeOptions, type Judgement } from '../rustc/judge';
import type { Submission } from '../rustc/unit';
import { wrongClaims } from './claims';

export interface DeckFile {
  file: string;
  parsed: ParsedDeck;
}

export interface CheckedCard {
  claimed: Card;
  answered: Card;
  lines: CardLines;
}

export interface CheckedDeck extends DeckFile {
  lock: Lock;
  cards: CheckedCard[];
  problems: Problem[];
}

/** All decks are judged in one go, so that their programs fill the same batches. */
export async function checkDecks(decks: DeckFile[], options: JudgeOptions): Promise<CheckedDeck[]> {
  const submissions = new Map<Card, Submission[]>();
  for (const { deck } of decks.map(({ parsed }) => parsed)) {
    for (const card of deck.cards.filter(({ kind }) => hasPrograms(kind)))
      submissions.set(card, programsOf(card).map(submitted(deck.crates)));
  }
  const all = await judgePrograms([...submissions.values()].flat(), options);
  const judged = new Map([...submissions].map(([card, own]) => [card, all.splice(0, own.length)]));
  return decks.map((deck) => checked(deck, judged, options.toolchain.version));
}

function submitted(crates: string[]): (program: ListedProgram) => Submission {
  return ({ text, edition, claim }) => ({ text, edition, crates, likelyCompiles: claim?.compiles });
}

function checked(
  { file, parsed }: DeckFile,
  judged: Map<Card, Judgement[]>,
  rustc: string,
): CheckedDeck {
  const problems = [...parsed.problems];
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
  for (const claimed of parsed.deck.cards) {
    const judgements = judged.get(claimed);
    if (!judgements) continue;
    const lines = parsed.lines.get(claimed.id) ?? { heading: 1, fences: [] };
    problems.push(...wrongClaims(claimed, judgements, lines));
    if (judgements.some(({ failure }) => failure)) continue;
    const results = judgements.map(({ errors, flippedBy }): Result => ({ errors, flippedBy }));
    lock.cards.push({ id: claimed.id, ...resultTable(results) });
    cards.push({ claimed, answered: withResults(claimed, results, rustc), lines });
  }
  return { file, parsed, lock, cards, problems };
}
