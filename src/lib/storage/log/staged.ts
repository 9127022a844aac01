import Dexie, { type Table } from 'dexie';
import type { Recording } from '../../scheduling/log';
import { MemoryModel } from '../../scheduling/memory-model';
import { DATABASE_NAME, withReconnect } from '../database/database';
import { letGoMiddleware } from '../database/let-go';
import { ownIndexedDb } from '../database/own-indexed-db';
import { readSettings } from '../database/preferences';
import { record, type Recorded } from './record';

// An answer is first put on disk as it is, which is all that the next card must wait for. It has a
// database of its own, since a browser may let only one write at a time into a database.
const VERSION = 1;
const staged = new Dexie(`${DATABASE_NAME}-staged`, {
  cache: 'disabled',
  indexedDB: ownIndexedDb(VERSION),
}) as Dexie & { answers: Table<Recording, string> };
staged.version(VERSION).stores({ answers: 'id' });
staged.use(letGoMiddleware);

/** Without Dexie's transaction, so that the browser commits it while the caller goes on working. */
export function stageAnswer(answer: Recording): Promise<void> {
  return withReconnect(async () => {
    if (!staged.isOpen()) await staged.open();
    const writing = staged
      .backendDB()
      .transaction('answers', 'readwrite', { durability: 'strict' });
    writing.objectStore('answers').put(answer);
    writing.commit();
    await new Promise((resolve, reject) => {
      writing.oncomplete = resolve;
      writing.onabort = () => reject(writing.error ?? new Dexie.AbortError());
    });
  }, staged);
}

/** Moves a staged answer to the log. However often that is tried, it counts once. */
export async function recordStaged(answer: Recording, model: MemoryModel): Promise<Recorded> {
  const recorded = await record(answer, model);
  await withReconnect(() => staged.answers.delete(answer.id), staged).catch(() => {});
  return recorded;
}

/** Records the answers of pages that ended between the two writes. */
export async function recordLeftAnswers(): Promise<void> {
  const answers = await withReconnect(() => staged.answers.toArray(), staged);
  for (const answer of answers.sort((a, b) => a.now.atMs - b.now.atMs))
    await recordStaged(answer, new MemoryModel(await readSettings()));
}
