import { DAY_MS, localMoment } from '../../scheduling/study-day';
import { db, OPENING_ROW, write } from '../database/database';
import { readDevice } from '../database/device';
import { readToday, type Today } from './day';
import { readStudyCard, type StudyCard } from './study-card';

/** All that the study screen needs for its first card. Every write deletes it, so it is never stale. */
export interface Opening {
  /** Another build may give these rows another shape. */
  appVersion: string;
  courseVersion: string | undefined;
  /** It holds from this instant to the end of the study day. */
  fromMs: number;
  today: Omit<Today, 'model'>;
  card: StudyCard;
}

/** Stores the next card: today's, or once the day is done, tomorrow's first. */
export function saveOpening(appVersion: string): Promise<void> {
  return write(
    async () => {
      const stored = (await db.device.get(OPENING_ROW))?.value as Opening | undefined;
      const nowMs = Date.now();
      if (
        stored?.appVersion === appVersion &&
        stored.today.day.now.day >= localMoment(nowMs, stored.today.day.settings.rolloverHour).day
      )
        return;
      let { day, plan } = await readToday();
      if (!plan.next && !(plan.resumes && 'atMs' in plan.resumes))
        ({ day, plan } = await readToday(undefined, undefined, nowMs + DAY_MS));
      const card = plan.next && (await readStudyCard(plan.next.key));
      if (!card) return;
      const value: Opening = {
        appVersion,
        courseVersion: await readDevice('courseVersion'),
        fromMs: Math.min(card.queued.dueAtMs ?? 0, day.now.atMs),
        today: { day: { ...day, cards: [card.queued], earlier: [] }, plan },
        card,
      };
      await db.device.put({ name: OPENING_ROW, value });
    },
    { isQuiet: true },
  );
}
