import type { Answer } from '../../src/lib/cards/answer';
import type { Card } from '../../src/lib/cards/card';
import { cardKey } from '../../src/lib/cards/deck';
import { seededRandom, type Random } from '../../src/lib/cards/random';
import { BackupWriter } from '../../src/lib/formats/backup/backup-writer';
import type { LogEntry } from '../../src/lib/scheduling/log';
import { FIRST_OWN_DECK_ORDER } from '../../src/lib/scheduling/queued-card';
import { DAY_MS, localMoment } from '../../src/lib/scheduling/study-day';
import { newEntryId } from '../../src/lib/storage/log/record';
import { readCourse } from '../build/course';

export const REVIEWS_A_CARD = 10;
const CARDS_A_DECK = 1000;
const DUE_A_DAY = 90;

export const COURSE = readCourse().flatMap(({ id, cards }) =>
  cards.map((card) => ({ key: cardKey(id, card.id), card })),
);

/** A backup of a learner with the course and `total` cards in all, of which about 90 are due today. */
export async function collectionBackup(total: number): Promise<Uint8Array> {
  const writer = new BackupWriter({ madeAtMs: Date.now(), appVersion: 'benchmark' });
  const random = seededRandom('benchmark');
  const addHistory = (cards: { key: string; card: Card }[]): void => {
    const dueIn = (): number => Math.floor((random() * total) / DUE_A_DAY);
    writer.addRows(
      'log',
      cards.flatMap(({ key, card }) => history(key, card, dueIn(), random)),
    );
  };
  // Enough for all of the day's reviews, even where they are all the course's.
  writer.addRows('preferences', [{ name: 'minutesPerDay', value: 20, changedAtMs: 1 }]);
  addHistory(COURSE);
  for (let made = COURSE.length, deck = 0; made < total; made += CARDS_A_DECK, deck++) {
    const id = `deck-${deck}`;
    const about = { id, title: `Deck ${deck}`, description: '', lesson: null, crates: [] };
    writer.addRows('decks', [
      { ...about, order: FIRST_OWN_DECK_ORDER + deck, deleted: false, changedAtMs: 1 },
    ]);
    const rows = Array.from({ length: Math.min(CARDS_A_DECK, total - made) }, (_, position) => {
      const card: Card = {
        kind: 'basic',
        id: String(position),
        front: { html: `<p>Question ${made + position}: how long does a borrow last?</p>` },
        back: { html: '<p>Until its <b>last use</b>.</p>' },
      };
      return { key: cardKey(id, card.id), position, retired: false, card, changedAtMs: 1 };
    });
    writer.addRows('cards', rows);
    addHistory(rows);
  }
  return new Uint8Array(await writer.finish().arrayBuffer());
}

/** Made backwards from the due day, with intervals that shrink toward the first review. */
function history(key: string, card: Card, dueIn: number, random: Random): LogEntry[] {
  let daysAgo = -dueIn;
  return Array.from({ length: REVIEWS_A_CARD }, (_, back): LogEntry => {
    const days = (back === 0 ? dueIn : 0) + 1 + Math.floor((random() * 120) / (back + 1));
    daysAgo += days;
    const moment = localMoment(Date.now() - daysAgo * DAY_MS, 4);
    const right = random() < 0.9;
    return {
      type: 'review',
      ...moment,
      id: newEntryId(),
      cardKey: key,
      order: moment.atMs,
      grade: right ? 'good' : 'again',
      tookMs: 8000,
      interval: { days },
      phase: back === REVIEWS_A_CARD - 1 ? 'new' : 'review',
      answer: answerTo(card, right, back),
    };
  });
}

function answerTo(card: Card, right: boolean, turn: number): Answer {
  if (card.kind === 'fix') return { kind: 'fix', right, codes: card.codes };
  if (card.kind !== 'compiles') return { kind: card.kind, right: null };
  const { id, compiles, codes } = card.programs[turn % card.programs.length];
  const firstSight = turn >= REVIEWS_A_CARD - card.programs.length;
  return {
    kind: 'compiles',
    right,
    programs: [{ id, compiles, codes, guess: compiles === right, right, firstSight }],
  };
}
