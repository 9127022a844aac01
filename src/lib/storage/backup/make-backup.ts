import type { Table } from 'dexie';
import { isBuiltIn } from '../../cards/deck';
import { BackupWriter, type About } from '../../formats/backup/backup-writer';
import { db, read } from '../database/database';

const BATCH = { cards: 500, log: 5000, media: 20 };

/**
 * Everything that the learner has made or done, as of one instant. Run it in a worker.
 * It is one file unless media would make that too large to import: then more files carry the rest.
 */
export function makeBackup(about: About, onProgress?: (done: number) => void): Promise<Blob[]> {
  return read(async () => {
    const counts = await Promise.all([db.cards.count(), db.log.count(), db.media.count()]);
    const total = counts.reduce((sum, count) => sum + count);
    let done = 0;
    const advance = (rows: unknown[]): void => onProgress?.((done += rows.length) / total);

    const files: Blob[] = [];
    let writer = new BackupWriter(about);
    const decks = (await db.decks.toArray()).filter(({ id }) => !isBuiltIn(id));
    writer.addRows(
      'decks',
      decks.map(({ cardsRevision, ...travelling }) => travelling),
    );
    writer.addRows('preferences', await db.preferences.toArray());
    await inBatches(db.cards, 'key', BATCH.cards, (rows) => {
      writer.addRows(
        'cards',
        rows.filter(({ key }) => !isBuiltIn(key)),
      );
      advance(rows);
    });
    await inBatches(db.log, 'id', BATCH.log, (rows) => {
      writer.addRows('log', rows);
      advance(rows);
    });
    await inBatches(db.media, 'id', BATCH.media, (rows) => {
      for (const row of rows) {
        const file = { ...row, bytes: new Uint8Array(row.bytes) };
        if (!writer.hasRoomFor(file)) {
          files.push(writer.finish());
          writer = new BackupWriter(about);
        }
        writer.addMedia(file);
      }
      advance(rows);
    });
    return [...files, writer.finish()];
  });
}

async function inBatches<Key extends string, Row extends Record<Key, string>>(
  table: Table<Row, string>,
  key: Key,
  size: number,
  take: (rows: Row[]) => void,
): Promise<void> {
  let rows = await table.limit(size).toArray();
  while (rows.length > 0) {
    take(rows);
    const last = rows[rows.length - 1][key];
    rows = await table.where(':id').above(last).limit(size).toArray();
  }
}
