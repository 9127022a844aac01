import { version } from '$app/environment';
import course from 'virtual:course';
import { onStorageChange } from '../storage/database/changes';
import { retireJournal } from '../storage/database/retire-journal';
import { recordLeftAnswers } from '../storage/log/staged';
import { upgradeSchedules } from '../storage/log/upgrade-schedules';
import { mendFutureAnswers } from '../storage/log/wrong-clock';
import { hasOtherWaker, wakeSchedules } from '../storage/pages/wake';
import { sweepDrafts } from '../storage/pages/write-volume';
import { saveOpening, saveSketch, type Opening, type Sketch } from '../storage/study/opening';
import { keepBadge } from './badge';
import { offline } from './offline.svelte';
import { courseReady } from './startup';
import { keepInSync } from './sync/auto-sync';
import { startOfflineUse } from './updates';

type SketchCard = (opening: Opening) => Promise<Sketch | null>;

const PAUSE_MS = 3000;

/** What runs on every screen but need not hold up the first one. */
export function startBackgroundWork(sketchCard: SketchCard): void {
  retireJournal();
  saveForOffline();
  keepBadge();
  upgradeSchedules().catch(() => {});
  watchTheClock();
  keepQueueAhead(sketchCard);
  sweepDrafts().catch(() => {});
  keepInSync();
}

/** Gets the queue and the next launch's card ready, in a pause between answers. */
function keepQueueAhead(sketchCard: SketchCard): void {
  let timer: ReturnType<typeof setTimeout>;
  const prepare = (): void => {
    clearTimeout(timer);
    prepareQueue(sketchCard).catch(() => {});
  };
  onStorageChange(() => {
    clearTimeout(timer);
    timer = setTimeout(prepare, PAUSE_MS);
  });
  document.addEventListener('visibilitychange', () => document.hidden && prepare());
  prepare();
}

async function prepareQueue(sketchCard: SketchCard): Promise<void> {
  await recordLeftAnswers();
  // That one announces a change when it is done.
  if (await hasOtherWaker()) return;
  await wakeSchedules();
  const opening = await saveOpening(version, course.version);
  if (opening && opening.sketch === undefined) await saveSketch(opening, await sketchCard(opening));
}

/** A clock is put right in another app, so on return as well as at launch. */
function watchTheClock(): void {
  const check = (): void => {
    if (!document.hidden) mendFutureAnswers(Date.now()).catch(() => {});
  };
  document.addEventListener('visibilitychange', check);
  check();
}

/** The course goes first: "Ready offline" then covers it, and the worker finds its files cached. */
function saveForOffline(): void {
  const finishCourse = (): Promise<void> => courseReady().catch(() => {});
  if (navigator.serviceWorker?.controller === null) offline.status = 'saving';
  void finishCourse().then(startOfflineUse);
  addEventListener('online', finishCourse);
  document.addEventListener('visibilitychange', finishCourse);
}
