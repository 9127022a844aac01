import { DAY_MS, localMoment } from '../../scheduling/study-day';
import { db, write } from '../database/database';
import { readDevice } from '../database/device';
import { randomId } from '../database/random-id';
import { OPENING_ROW } from '../database/storage-name';
import { readToday, type Today } from './day';
import { readStudyCard, type StudyCard } from './study-card';

/** All that the study screen needs for its first card. Every write deletes it; staging an answer does not. */
export interface Opening {
  /** Another build may give these rows another shape. */
  appVersion: string;
  /** It holds from this instant to the end of the study day. */
  fromMs: number;
  today: Omit<Today, 'model'>;
  card: StudyCard;
  /** Decides which of its programs the card shows, so that the sketch has the same. */
  seed: string;
  /** Absent until it is made, and null for a card that cannot have one. */
  sketch?: Sketch | null;
}

/** The screen as a tree, which src/early builds. Sanitised HTML is not safe to write out and parse again. */
export interface Sketch {
  space: string | null;
  tag: string;
  attributes: [name: string, value: string][];
  /** With these, the children go in a shadow root. */
  sheets?: string[];
  children: (Sketch | string)[];
}

const storedOpening = async (): Promise<Opening | undefined> =>
  (await db.device.get(OPENING_ROW))?.value as Opening | undefined;

/** Stores the next card: today's, or once the day is done, tomorrow's first. */
export function saveOpening(appVersion: string, courseVersion: string): Promise<Opening | null> {
  return write(
    async () => {
      if ((await readDevice('courseVersion')) !== courseVersion) return null;
      const stored = await storedOpening();
      const nowMs = Date.now();
      if (
        stored?.appVersion === appVersion &&
        stored.today.day.now.day >= localMoment(nowMs, stored.today.day.settings.rolloverHour).day
      )
        return stored;
      let { day, plan } = await readToday();
      if (!plan.next && !(plan.resumes && 'atMs' in plan.resumes))
        ({ day, plan } = await readToday(undefined, undefined, nowMs + DAY_MS));
      const card = plan.next && (await readStudyCard(plan.next.key));
      if (!card) return null;
      const value: Opening = {
        appVersion,
        fromMs: Math.min(card.queued.dueAtMs ?? 0, day.now.atMs),
        today: { day: { ...day, cards: [card.queued], earlier: [] }, plan },
        card,
        seed: randomId(8),
      };
      await db.device.put({ name: OPENING_ROW, value });
      return value;
    },
    { isQuiet: true },
  );
}

/** Does nothing if a write has taken that card's row away meanwhile. */
export function saveSketch({ seed }: Opening, sketch: Sketch | null): Promise<void> {
  return write(
    async () => {
      const stored = await storedOpening();
      if (stored?.seed === seed)
        await db.device.put({ name: OPENING_ROW, value: { ...stored, sketch } });
    },
    { isQuiet: true },
  );
}
