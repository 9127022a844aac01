import type { CompilesCard, Program, Prose } from '$lib/cards/card';
import { ruleKeys } from '$lib/cards/compiles/checkpoint';
import { cardKey, type Deck } from '$lib/cards/deck';
import { headingOf } from '$lib/cards/kinds';
import { fetchCheckpoints } from '$lib/device/checkpoints';
import { courseSettled } from '$lib/device/startup';
import {
  drawQuestions,
  isFinished,
  type SelfTest,
  type TestQuestion,
} from '$lib/scheduling/self-test';
import { randomId } from '$lib/storage/database/random-id';
import { describeStorageError } from '$lib/storage/database/storage-error';
import { readCard } from '$lib/storage/decks/decks';
import { readTestRecord, saveTest } from '$lib/storage/study/self-tests';

export interface Rule {
  key: string;
  title: Prose;
}

export interface Asked {
  card: CompilesCard;
  deck: Deck;
  program: Program;
  rules: Rule[];
}

/** One test. Each answer is stored before it is judged on screen, so a reload neither loses nor repeats it. */
export class TestSession {
  /** Undefined while loading, and empty where there are too few unseen programs. */
  asked = $state.raw<Asked[]>();
  test = $state.raw<SelfTest>({ day: 0, questions: [], right: [] });
  /** The question on screen. One past the last is the result. */
  at = $state(0);
  hasMetDecks = $state(false);
  failure = $state('');
  private id = '';
  private isSaving = false;

  start = (): Promise<void> =>
    this.trying(async () => {
      await courseSettled();
      const { today, tests, decksMet } = await readTestRecord();
      const decks = await fetchCheckpoints(decksMet);
      // A later release may have changed a program of a test that was left unfinished.
      const begun = tests.findLast(
        (test) => !isFinished(test) && test.questions.every((one) => find(decks, one)),
      );
      const questions = begun?.questions ?? drawQuestions(decks, tests, Math.random);
      const asked = await Promise.all(questions.map((one) => withRules(find(decks, one)!)));
      this.id = begun?.id ?? randomId(8);
      this.test = { day: today, questions, right: begun?.right ?? [] };
      this.at = this.test.right.length;
      this.hasMetDecks = decksMet.length > 0;
      this.asked = asked;
    });

  async answer(guess: boolean | null): Promise<void> {
    if (this.isSaving || this.at < this.test.right.length) return;
    this.isSaving = true;
    const right = [...this.test.right, guess === this.asked![this.at].program.compiles];
    await this.trying(async () => {
      await saveTest(this.id, { ...this.test, right });
      this.test = { ...this.test, right };
    });
    this.isSaving = false;
  }

  next = (): void => {
    this.at = this.test.right.length;
  };

  private async trying(task: () => Promise<void>): Promise<void> {
    try {
      await task();
      this.failure = '';
    } catch (error) {
      this.failure = describeStorageError(error);
    }
  }
}

function find(decks: Deck[], question: TestQuestion): Omit<Asked, 'rules'> | undefined {
  for (const deck of decks) {
    const card = deck.cards.find(({ id }) => cardKey(deck.id, id) === question.cardKey);
    if (!card || !('programs' in card)) continue;
    const program = card.programs.find(({ id }) => id === question.programId);
    return program && { card, deck, program };
  }
}

async function withRules(asked: Omit<Asked, 'rules'>): Promise<Asked> {
  const rows = await Promise.all(ruleKeys(asked.card).map(readCard));
  const rules = rows.flatMap((row) => (row ? { key: row.key, title: headingOf(row.card) } : []));
  return { ...asked, rules };
}
