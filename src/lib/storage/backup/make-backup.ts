import { isBuiltIn } from '../../cards/deck';
import { BackupWriter, type About } from '../../formats/backup/backup-writer';
import type { CardRow, MediaRow } from '../../importing/rows';
import { db, read } from '../database/database';
import { OWN_CARDS } from '../pages/scan-rows';
import { forEachBatch, roughCount } from '../pages/batches';

const MEDIA_AT_A_TIME = 20;

/**
 * Everything that the learner has made or done, as of one instant. Run it in a worker.
 * It is one file unless media would make that too large to import: then more files carry the rest.
 */
export function makeBackup(about: About, onProgress?: (done: number) => void): Promise<Blob[]> {
  return read(async () => {
    const counts = await Promise.all([roughCount('cards'), roughCount('log'), db.media.count()]);
    const total = Math.max(
      1,
      counts.reduce((sum, count) => sum + count),
    );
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
    const addCards = (rows: CardRow[]): void => {
      writer.addRows('cards', rows);
      advance(rows);
    };
    for (const range of OWN_CARDS) await forEachBatch('cards', addCards, range);
    await forEachBatch('log', (rows) => {
      writer.addRows('log', rows);
      advance(rows);
    });
    for (let after: string | undefined = ''; after !== undefined;) {
      const rows: MediaRow[] = await db.media
        .where(':id')
        .above(after)
        .limit(MEDIA_AT_A_TIME)
        .toArray();
      for (const row of rows) {
        const file = { ...row, bytes: new Uint8Array(row.bytes) };
        if (!writer.hasRoomFor(file)) {
          files.push(writer.finish());
          writer = new BackupWriter(about);
        }
        writer.addMedia(file);
      }
      advance(rows);
      after = rows.at(-1)?.id;
    }
    return [...files, writer.finish()];
  });
}
