import { version } from '$app/environment';
import course from 'virtual:course';
import { localMoment } from '../scheduling/study-day';
import type { Opening } from '../storage/study/opening';

interface Early {
  value?: Opening;
  onread?: () => void;
}

/** Gives the card that the script in app.html reads while the app loads: once, and at once if it can. */
export function takeOpening(use: (opening: Opening) => void): void {
  const host = window as { earlyOpening?: Early };
  const early = host.earlyOpening;
  delete host.earlyOpening;
  if (!early) return;
  early.onread = () => early.value && stillHolds(early.value) && use(early.value);
  early.onread();
}

function stillHolds({ appVersion, courseVersion, fromMs, today }: Opening): boolean {
  const { now, settings } = today.day;
  return (
    appVersion === version &&
    courseVersion === course.version &&
    localMoment(Date.now(), settings.rolloverHour).day === now.day &&
    Date.now() >= fromMs
  );
}
