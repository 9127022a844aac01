import Dexie from 'dexie';
import type { Recording } from '../../scheduling/log';
import { MemoryModel } from '../../scheduling/memory-model';
import { db, withReconnect, write } from '../database/database';
import { readSettings } from '../database/preferences';
import { record, type Recorded } from './record';

// An answer is first put on disk as it is, which is all that the next card must wait for.

/** Without Dexie, so that the browser commits it while the caller goes on working. */
export function stageAnswer(answer: Recording): Promise<void> {
  return withReconnect(async () => {
    if (!db.isOpen()) await db.open();
    const writing = db.backendDB().transaction('staged', 'readwrite', { durability: 'strict' });
    writing.objectStore('staged').put(answer);
    writing.commit();
    await new Promise((resolve, reject) => {
      writing.oncomplete = resolve;
      writing.onabort = () => reject(writing.error ?? new Dexie.AbortError());
    });
  });
}

/** Moves a staged answer to the log. Several tabs may try: it counts once. */
export function recordStaged(answer: Recording, model: MemoryModel): Promise<Recorded> {
  return write(
    async () => (await Promise.all([record(answer, model), db.staged.delete(answer.id)]))[0],
    { withStaged: true },
  );
}

/** Records the answers of pages that ended between the two writes. */
export async function recordLeftAnswers(): Promise<void> {
  const answers = await withReconnect(() => db.staged.toArray());
  for (const answer of answers.sort((a, b) => a.now.atMs - b.now.atMs))
    await recordStaged(answer, new MemoryModel(await readSettings()));
}
