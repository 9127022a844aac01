import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const LOCK = '.cache/build.lock';
const POLL_MS = 200;
const PATIENCE_MS = 10 * 60_000;

/** Builds share .svelte-kit and .cache/course, so each waits here until the one before has exited. */
export async function waitForTurn(): Promise<void> {
  mkdirSync('.cache', { recursive: true });
  for (let waitedMs = 0; !takeLock(); waitedMs += POLL_MS) {
    if (waitedMs > PATIENCE_MS)
      throw new Error(`Another build holds ${LOCK}. If none is running, delete that file.`);
    if (holderIsGone()) rmSync(LOCK, { force: true });
    else await sleep(POLL_MS);
  }
  process.on('exit', () => rmSync(LOCK, { force: true }));
}

function takeLock(): boolean {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function holderIsGone(): boolean {
  try {
    const pid = Number(readFileSync(LOCK, 'utf8'));
    // In a container, a build that was killed may have had the same id as this one.
    if (pid === process.pid) return true;
    // Signal 0 only asks whether the process exists.
    if (pid > 0) process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}
