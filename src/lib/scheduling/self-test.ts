import type { Program } from '../cards/card';
import { cardKey, type Deck } from '../cards/deck';
import { shuffled, type Random } from '../cards/random';
import type { StudyDay } from './study-day';

export const TEST_LENGTH = 10;
const DAYS_BETWEEN_TESTS = 30;

/** A run of checkpoint programs, which shows whether the rules carry over to unseen code. */
export interface SelfTest {
  /** Of its latest answer. */
  day: StudyDay;
  questions: TestQuestion[];
  /** For each question that has been answered, whether the answer was right. */
  right: boolean[];
}

export interface TestQuestion {
  cardKey: string;
  programId: string;
}

export function isFinished({ questions, right }: SelfTest): boolean {
  return right.length >= questions.length;
}

export function scoreOf({ right }: SelfTest): number {
  return right.filter(Boolean).length;
}

/**
 * Programs that no test has shown, or none if there are too few. A card's programs are near twins,
 * so cards that were never asked come first, and a card is asked twice in one test only at need.
 */
export function drawQuestions(decks: Deck[], earlier: SelfTest[], random: Random): TestQuestion[] {
  const shown = earlier.flatMap(({ questions, right }) => questions.slice(0, right.length));
  const shownIds = new Set(shown.map(({ programId }) => programId));
  const isNew = ({ id }: Program): boolean => !shownIds.has(id);
  const candidates = decks.flatMap((deck) =>
    deck.cards.flatMap((card) => {
      const programs = 'programs' in card ? card.programs : [];
      const unseen = shuffled(programs.filter(isNew), random);
      const lateness = unseen.length < programs.length ? 1 : 0;
      return unseen.map(({ id }, at) => ({
        question: { cardKey: cardKey(deck.id, card.id), programId: id },
        lateness: lateness + 2 * at,
      }));
    }),
  );
  if (candidates.length < TEST_LENGTH) return [];
  return shuffled(candidates, random)
    .sort((a, b) => a.lateness - b.lateness)
    .slice(0, TEST_LENGTH)
    .map(({ question }) => question);
}

/** `since` is the day of the first review, of the last test or of the last "not now". */
export function isTestDue(since: StudyDay[], today: StudyDay): boolean {
  return since.length > 0 && today - Math.max(...since) >= DAYS_BETWEEN_TESTS;
}
