import { BackupWriter } from '../../src/lib/formats/backup/backup-writer';
import type { Backup } from '../../src/lib/formats/backup/backup';
import { contentHash } from '../../src/lib/formats/hash';
import type { LogEntry } from '../../src/lib/scheduling/log';
import { DAY_MS, momentAt } from '../../src/lib/scheduling/study-day';
import { FIRST_OWN_DECK_ORDER } from '../../src/lib/scheduling/queued-card';

/** The bytes of a backup with one deck of basic cards, which `log` may name as `DECK/0` and so on. */
export async function madeBackup(
  deckId: string,
  cardCount: number,
  log: LogEntry[],
  pictures: Uint8Array[] = [],
  Writer = BackupWriter,
) {
  const about = { title: deckId, description: '', lesson: null, crates: [] };
  const cards: Backup['cards'] = Array.from({ length: cardCount }, (_, at) => ({
    key: `${deckId}/${at}`,
    position: at,
    retired: false,
    card: { id: `${at}`, kind: 'basic', front: { html: `${at}?` }, back: { html: `${at}!` } },
    changedAtMs: 1,
  }));
  const writer = new Writer({ madeAtMs: 1, appVersion: 'test' });
  writer.addRows('decks', [
    { id: deckId, ...about, order: FIRST_OWN_DECK_ORDER, deleted: false, changedAtMs: 1 },
  ]);
  writer.addRows('cards', cards);
  writer.addRows('log', log);
  for (const bytes of pictures)
    writer.addMedia({ id: contentHash(bytes), type: 'image/png', bytes });
  return Buffer.from(await writer.finish().arrayBuffer());
}

/** One Easy for each of the first `count` cards of a made backup, spread over 100 days. */
export const easyReviews = (deckId: string, count: number, daysOf: (at: number) => number) =>
  Array.from({ length: count }, (_, at): LogEntry => {
    const moment = momentAt(Date.UTC(2020, 0, 1, 12) + (at % 100) * DAY_MS, 0, 4);
    const review = { type: 'review', grade: 'easy', phase: 'new', tookMs: 5000 } as const;
    const [key, interval] = [`${deckId}/${at}`, { days: daysOf(at) }];
    return { ...review, ...moment, interval, id: key, cardKey: key, order: moment.atMs };
  });
