// Writes a sample of each format at its current version, unless that version has one. Needs rustc.
// `--replace` writes them all again: use it only on versions that were never released.
import 'fake-indexeddb/auto';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { version } from '../../package.json';
import { BACKUP_VERSION } from '../../src/lib/formats/backup/envelope';
import { LOCK_VERSION, lockPathOf, parseLock } from '../../src/lib/formats/lock/lock';
import { lockedDeck } from '../../src/lib/formats/lock/locked-deck';
import { makeBackup } from '../../src/lib/storage/backup/make-backup';
import { DATABASE_NAME, DATABASE_VERSION } from '../../src/lib/storage/database/database';
import { dumpDatabase, printDump } from './database-dump';
import { playSampleLearner } from './sample-learner';

const FROZEN_AT_MS = Date.UTC(2026, 0, 15, 12);

function freeze(name: string, content: string | Uint8Array): void {
  const path = join('tests/fixtures/frozen', name);
  const isKept = existsSync(path) && !process.argv.includes('--replace');
  if (!isKept) writeFileSync(path, content);
  console.log(`${isKept ? 'Kept' : 'Wrote'} ${path}`);
}

function buildLock(): string {
  const folder = mkdtempSync(join(tmpdir(), 'outlives-freeze-'));
  try {
    const deck = join(folder, 'sample.md');
    cpSync('scripts/freeze/sample.md', deck);
    execFileSync(process.execPath, ['bin/outlives.js', 'build', deck], { stdio: 'inherit' });
    return readFileSync(lockPathOf(deck), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const lock = buildLock();
Date.now = () => FROZEN_AT_MS;
await playSampleLearner(lockedDeck(parseLock(lock)));
const [backup] = await makeBackup({ madeAtMs: FROZEN_AT_MS, appVersion: version });

freeze(`lock-${LOCK_VERSION}.json`, lock);
freeze(`backup-${BACKUP_VERSION}.outlives`, new Uint8Array(await backup.arrayBuffer()));
freeze(`database-${DATABASE_VERSION}.json`, printDump(await dumpDatabase(DATABASE_NAME)));
