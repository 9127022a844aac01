import { SYNCED_TABLES } from '../storage/database/outbox';
import {
  forgetFile,
  readContents,
  readKnownFiles,
  type KnownFile,
} from '../storage/sync/known-files';
import { ARCHIVE_WEIGHT, gather, writeFile, type Wanted } from './push';
import type { Vault } from './vault';

/** Files are joined within a tier, so a row is rewritten seldom: deleting frees no space in Git. */
const TIER_LIMITS = [ARCHIVE_WEIGHT, 1_000_000];
const FILES_A_TIER = 8;
/** Deleting is spread over the next syncs, which keeps each of them to a few requests. */
const DELETES_A_SYNC = 2;
const MOST_SPENT = 2 * FILES_A_TIER;

/** Joins the files of a tier that has filled, or else deletes some that were joined before. */
export async function compact(vault: Vault): Promise<void> {
  const files = await readKnownFiles();
  const tierOf = ({ weight }: KnownFile): number =>
    TIER_LIMITS.findIndex((limit) => weight < limit);
  const full = TIER_LIMITS.map((_, tier) =>
    files.filter((file) => file.state === 'merged' && tierOf(file) === tier),
  ).find((tier) => tier.length >= FILES_A_TIER);
  if (full) await join(vault, full);

  const spent = (await readKnownFiles()).filter(({ state }) => state === 'spent');
  const count = spent.length > MOST_SPENT ? spent.length : full ? 0 : DELETES_A_SYNC;
  for (const file of spent.slice(0, count)) {
    await vault.delete(file);
    await forgetFile(file.name);
  }
}

/** This device has merged the files, so its own rows are at least as new, and nothing is downloaded. */
async function join(vault: Vault, files: KnownFile[]): Promise<void> {
  const contents = await Promise.all(files.map(({ name }) => readContents(name)));
  const wanted = SYNCED_TABLES.map((table): Wanted => ({
    table,
    keys: [...new Set(contents.flatMap((each) => each?.keys[table] ?? []))],
  }));
  for (let isLast = false; !isLast;) {
    const rows = await gather(wanted);
    isLast = wanted.every(({ keys }) => keys.length === 0);
    await writeFile(vault, rows, isLast ? files.map(({ name }) => name) : []);
  }
}
