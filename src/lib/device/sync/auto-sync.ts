import { MINUTE_MS } from '../../scheduling/study-day';
import { onStorageChange } from '../../storage/database/changes';
import { readToday } from '../../storage/study/day';
import { countUnsent, readSyncStatus } from '../../storage/sync/sync-state';
import { address } from '../addresses';

/** Long enough for the next card to be on screen, and for an Undo of the last. */
const SETTLE_MS = 1500;
/** Cards are written one after another, and each sync is a commit. */
const QUIET_MS = 20_000;
/** A listing is good for this long, so a day's study needs only one. */
const FRESH_MS = 15 * MINUTE_MS;
const RESUME_MS = MINUTE_MS;

let listedAtMs = -Infinity;
let unsentAtLastTry = 0;

/** Syncs at launch, on return, when the day's study ends, when the app is hidden, and when the network is back. */
export function keepInSync(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  onStorageChange(() => {
    const isStudying = location.pathname.startsWith(address('/study'));
    clearTimeout(timer);
    timer = setTimeout(
      () => void ifOn(() => sendChanges(isStudying)),
      isStudying ? SETTLE_MS : QUIET_MS,
    );
  });
  document.addEventListener('visibilitychange', () =>
    ifOn(async () => {
      if (document.hidden ? (await countUnsent()) > 0 : sinceListed() > RESUME_MS)
        await run(document.hidden);
    }),
  );
  addEventListener('online', () => ifOn(run));
  // That screen begins one itself.
  if (!location.pathname.startsWith(address('/sync'))) void ifOn(run);
}

async function sendChanges(isStudying: boolean): Promise<void> {
  const unsent = await countUnsent();
  // A sync that fails is a write too, and must not bring on the next.
  if (unsent === 0 || unsent === unsentAtLastTry) return;
  if (!isStudying || (await readToday()).plan.total === 0) await run(true);
}

async function run(isForSending = false): Promise<void> {
  const { syncNow, syncing, canSync } = await import('./syncing.svelte');
  if (!canSync || syncing.pending > 1) return;
  const onlySend = isForSending && sinceListed() < FRESH_MS;
  const hasWorked = await syncNow(onlySend);
  if (!hasWorked) listedAtMs = -Infinity;
  else if (!onlySend) listedAtMs = Date.now();
  const isStuck = !hasWorked || Boolean((await readSyncStatus())?.skipped?.newer.length);
  unsentAtLastTry = isStuck ? await countUnsent() : 0;
}

function sinceListed(): number {
  return Math.abs(Date.now() - listedAtMs);
}

/** Storage that fails is reported by the screen, and a remote that fails by the stored status. */
async function ifOn(work: () => Promise<void>): Promise<void> {
  await readSyncStatus()
    .then((status) => status && work())
    .catch(() => {});
}
