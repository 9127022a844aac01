import { retireJournal } from '../storage/database/retire-journal';
import { keepBadge } from './badge';
import { offline } from './offline.svelte';
import { courseReady } from './startup';
import { startOfflineUse } from './updates';

/** What runs on every screen but need not hold up the first one. */
export function startBackgroundWork(): void {
  retireJournal();
  saveForOffline();
  keepBadge();
}

/** The course goes first: "Ready offline" then covers it, and the worker finds its files cached. */
function saveForOffline(): void {
  const finishCourse = (): Promise<void> => courseReady().catch(() => {});
  if (navigator.serviceWorker?.controller === null) offline.status = 'saving';
  void finishCourse().then(startOfflineUse);
  addEventListener('online', finishCourse);
  document.addEventListener('visibilitychange', finishCourse);
}
