import { deckIdOf } from '../cards/deck';
import { write } from '../storage/database/database';
import type { OutboxRow, SyncedTable } from '../storage/database/outbox';
import { randomId } from '../storage/database/random-id';
import {
  markSpent,
  readContents,
  readKnownFiles,
  saveKnownFile,
} from '../storage/sync/known-files';
import {
  noRows,
  readOutbox,
  readTravelling,
  shortenOutbox,
  type AnyRow,
  type Rows,
} from '../storage/sync/outbox-rows';
import { changeStanding, readStanding } from '../storage/sync/sync-state';
import { describeRows, measure, packParcel } from './parcel';
import type { Run } from './pull';
import type { Vault } from './vault';

/** A file from this weight on goes to the archive. */
export const ARCHIVE_WEIGHT = 64_000;
/** A file takes no more rows once it has this weight. It then makes about one part. */
const FULL_WEIGHT = 2_500_000;
const ROWS_AT_A_TIME = 250;
const MARKS_SENT = 8;

export type Wanted = Pick<OutboxRow, 'table' | 'keys' | 'mayBeHeld'>;

/** Sends the outbox. A key leaves it only once the remote has confirmed its file. True if it wrote. */
export async function push({ vault, onProgress }: Run): Promise<boolean> {
  const held = new HeldRows();
  // What a newer release has compacted looks lost from here, so repairs wait for the update.
  const isOutdated = (await readKnownFiles()).some(({ state }) => state === 'newer');
  let outbox = (await readOutbox()).filter(({ mayBeHeld }) => !(mayBeHeld && isOutdated));
  const count = (): number => outbox.reduce((sum, { keys }) => sum + keys.length, 0);
  const total = count();
  let hasWritten = false;
  while (outbox.length > 0) {
    const before = outbox.map(({ keys }) => keys.length);
    const rows = await gather(outbox, held);
    if (Object.values(rows).some((list) => list.length > 0)) {
      await writeFile(vault, rows);
      hasWritten = true;
    }
    await shortenOutbox(outbox.filter(({ keys }, at) => keys.length < before[at]));
    outbox = outbox.filter(({ keys }) => keys.length > 0);
    if (outbox.length > 0) onProgress(1 - count() / total);
  }
  return hasWritten;
}

/** Reads the present rows for as many keys as fill a file, and takes those keys out of `wanted`. */
export async function gather(wanted: Wanted[], held?: HeldRows): Promise<Rows> {
  const rows = noRows();
  const taken = new Set<number>();
  let total = 0;
  const take = async (table: SyncedTable, row: AnyRow, mayBeHeld = false): Promise<void> => {
    const { fingerprint, weight } = measure(row);
    if (taken.has(fingerprint) || (mayBeHeld && (await held?.has(fingerprint)))) return;
    taken.add(fingerprint);
    (rows[table] as AnyRow[]).push(row);
    total += weight;
  };
  for (const { table, keys, mayBeHeld } of wanted) {
    while (keys.length > 0 && total < FULL_WEIGHT) {
      for (const row of await readTravelling(
        table,
        keys.slice(0, table === 'media' ? 1 : ROWS_AT_A_TIME),
      )) {
        if (total >= FULL_WEIGHT) break;
        keys.shift();
        if (row) await take(table, row, mayBeHeld);
      }
    }
  }
  // With their decks, cards can be merged whichever file comes first.
  const deckIds = [
    ...new Set([...rows.decks.map(({ id }) => id), ...rows.cards.map(({ key }) => deckIdOf(key))]),
  ];
  rows.decks = (await readTravelling('decks', deckIds)).filter(Boolean) as Rows['decks'];
  rows.log.sort((a, b) => (a.cardKey < b.cardKey ? -1 : 1));
  return rows;
}

export async function writeFile(vault: Vault, rows: Rows, replaces: string[] = []): Promise<void> {
  const { contents, weight } = describeRows(rows);
  const shelf = weight < ARCHIVE_WEIGHT ? 'recent' : 'archive';
  const name = vault.newName();
  const { archiveMarks, archiveListedAtMs, owesMark } = await readStanding();
  if (shelf === 'archive') {
    // Saved first, so that after a kill the stump is found, and the whole file is still announced.
    await changeStanding({ unfinished: name, archiveListedAtMs: undefined, owesMark: true });
  }
  // The mark is made after the change, or a reader could list the archive too early and never again.
  const marks = shelf === 'recent' && owesMark ? [...archiveMarks, randomId(4)] : archiveMarks;
  const parcel = {
    rows,
    replaces,
    archiveMarks: shelf === 'recent' ? marks.slice(-MARKS_SENT) : [],
  };
  const parts = await vault.write(shelf, name, packParcel(parcel));
  await write(async () => {
    await saveKnownFile({ name, shelf, parts, state: 'merged', weight }, contents);
    await markSpent(replaces);
    if (shelf === 'archive') await changeStanding({ unfinished: undefined, archiveListedAtMs });
    else if (owesMark) await changeStanding({ archiveMarks: marks, owesMark: false });
  });
}

/** The versions of rows that the remote's files hold. It reads the smallest files' first, and no more than it must. */
class HeldRows {
  private readonly fingerprints = new Set<number>();
  private unread?: string[];

  async has(fingerprint: number): Promise<boolean> {
    this.unread ??= (await readKnownFiles())
      .sort((a, b) => b.weight - a.weight)
      .map(({ name }) => name);
    while (!this.fingerprints.has(fingerprint) && this.unread.length > 0)
      for (const held of (await readContents(this.unread.pop()!))?.fingerprints ?? [])
        this.fingerprints.add(held);
    return this.fingerprints.has(fingerprint);
  }
}
