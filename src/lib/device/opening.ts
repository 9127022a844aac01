import { version } from '$app/environment';
import course from 'virtual:course';
import { localMoment } from '../scheduling/study-day';
import type { Opening } from '../storage/study/opening';

/** The first card, if the script in app.html has read one while the app loaded. It is given once. */
export function takeOpening(): Opening | null {
  const early = window as { earlyOpening?: { value?: Opening } };
  const opening = early.earlyOpening?.value;
  delete early.earlyOpening;
  if (opening?.appVersion !== version || opening.courseVersion !== course.version) return null;
  const { now, settings } = opening.today.day;
  const isDue = localMoment(Date.now(), settings.rolloverHour).day === now.day;
  return isDue && Date.now() >= opening.fromMs ? opening : null;
}
