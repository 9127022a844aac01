import { basename } from 'node:path';
import type { Card, ListedProgram, Result } from '../../lib/cards/card';
import { resultTable } from '../../lib/cards/fix/puzzles';
import { hasPrograms, programsOf, withResults } from '../../lib/cards/kinds';
import { contentHash } from '../../lib/formats/hash';
import { LOCK_FORMAT, LOCK_VERSION, type Lock } from '../../lib/formats/lock/lock';
import type { CardLines, ParsedDeck } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import { drawPictures, type Drawing, type JudgedProgram } from '../pictures/draw';
import { judgePrograms, type JudgeOptions } from '../rustc/judge';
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
  /** rustc's dump could not be read, so some programs have no picture of their borrows. */
  lacksBorrows: boolean;
}

export interface DeckOptions extends JudgeOptions {
  /** False saves their cost, where no lock is to be written. */
  pictures?: boolean;
}

/** All decks are judged in one go, so that their programs fill the same batches. */
export async function checkDecks(decks: DeckFile[], options: DeckOptions): Promise<CheckedDeck[]> {
  const listed = decks.flatMap(({ parsed: { deck } }) =>
    deck.cards
      .filter(({ kind }) => hasPrograms(kind))
      .map((card) => ({ card, programs: programsOf(card).map(submitted(deck.crates)) })),
  );
  const judgements = await judgePrograms(
    listed.flatMap(({ programs }) => programs),
    options,
  );
  let next = 0;
  const judged = new Map(
    listed.map(({ card, programs }) => [
      card,
      programs.map((program) => ({ ...program, judgement: judgements[next++] })),
    ]),
  );
  const drawings =
    options.pictures === false ? new Map() : await drawPictures([...judged.values()], options);
  return decks.map((deck) => checked(deck, judged, drawings, options.toolchain.version));
}

function submitted(crates: string[]): (program: ListedProgram) => Omit<JudgedProgram, 'judgement'> {
  return ({ claim, ...program }) => ({ ...program, crates, likelyCompiles: claim?.compiles });
}

function checked(
  { file, parsed }: DeckFile,
  judged: Map<Card, JudgedProgram[]>,
  drawings: Map<JudgedProgram, Drawing>,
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
  let lacksBorrows = false;
  for (const claimed of parsed.deck.cards) {
    const programs = judged.get(claimed);
    if (!programs) continue;
    const judgements = programs.map(({ judgement }) => judgement);
    const lines = parsed.lines.get(claimed.id) ?? { heading: 1, fences: [] };
    problems.push(...wrongClaims(claimed, judgements, lines));
    if (judgements.some(({ failure }) => failure)) continue;
    const results = programs.map((program): Result => {
      const { errors, flippedBy } = program.judgement;
      return { errors, flippedBy, ...drawings.get(program)?.pictures };
    });
    lacksBorrows ||= programs.some((program) => drawings.get(program)?.isUnread);
    lock.cards.push({ id: claimed.id, ...resultTable(results) });
    cards.push({ claimed, answered: withResults(claimed, results, rustc), lines });
  }
  return { file, parsed, lock, cards, problems, lacksBorrows };
}
