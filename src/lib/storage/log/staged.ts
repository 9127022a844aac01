import { MemoryModel } from '../../scheduling/memory-model';
import { db, read, write, writeDeviceRow } from '../database/database';
import { readSettings } from '../database/preferences';
import { record, type Recorded, type Recording } from './record';

// An answer is first put on disk as it is, which is all that the next card must wait for.

const PREFIX = 'answer:';

export function stageAnswer(answer: Recording): Promise<void> {
  return writeDeviceRow({ name: PREFIX + answer.id, value: answer });
}

/** Moves a staged answer to the log. Several tabs may try: it counts once. */
export function recordStaged(answer: Recording, model: MemoryModel): Promise<Recorded> {
  return write(async () => {
    const [recorded] = await Promise.all([
      record(answer, model),
      db.device.delete(PREFIX + answer.id),
    ]);
    return recorded;
  });
}

/** Records the answers of pages that ended between the two writes. */
export async function recordLeftAnswers(): Promise<void> {
  const rows = await read(() => db.device.where(':id').startsWith(PREFIX).toArray());
  const answers = rows.map(({ value }) => value as Recording);
  for (const answer of answers.sort((a, b) => a.now.atMs - b.now.atMs))
    await recordStaged(answer, new MemoryModel(await readSettings()));
}
