import { GRADES, MAX_TOOK_MS } from '../../../cards/answer';
import {
  type Action,
  type Interval,
  type LogEntry,
  type Phase,
  type Reschedule,
  type Review,
} from '../../../scheduling/log';
import { DAY_MS, localMoment, type StudyDay } from '../../../scheduling/study-day';
import { LAST_DAY_NUMBER, type CardRow } from './card-rows';
import { estimatedMemory } from './estimated-memory';
import { REVIEW_TYPES, type ReviewRow } from './review-rows';

export interface Calendar {
  /** The day from which due dates count. */
  firstDay: StudyDay;
  isOldScheduler: boolean;
  rolloverHour: number;
}

const [EARLIEST_MS, LATEST_MS] = [Date.UTC(2000, 0), Date.UTC(2100, 0)];
const LONGEST_DAYS = 36_500;
/** Rows have whole milliseconds, so what is inferred beside one meets no other. */
const BETWEEN_ROWS_MS = 0.5;

export function isPossibleTime(atMs: number): boolean {
  return atMs >= EARLIEST_MS && atMs < LATEST_MS;
}

/** Entries whose replay leaves the card in Anki's phase, due when Anki has it due. */
export function cardHistory(
  key: string,
  card: CardRow,
  rows: ReviewRow[],
  calendar: Calendar,
): LogEntry[] {
  const entries: LogEntry[] = [];
  const add = (action: Action, atMs: number, name = ''): void =>
    void entries.push(entryAt(key, action, atMs, calendar, name));
  const isNew = (): boolean => (entries.at(-1)?.type ?? 'reset') === 'reset';

  const dayOf = (atMs: number): StudyDay => localMoment(atMs, calendar.rolloverHour).day;
  let previous: ReviewRow | undefined;
  /** The log starts after the card was learnt, and no row has yet told how well it was known. */
  let lacksStart = false;

  for (const row of rows) {
    const { atMs, type, factor } = row;
    if (type === REVIEW_TYPES.filtered && factor === 0) continue;
    const followsLearning = previous !== undefined && isLearningAnswer(previous);
    previous = row;
    if (type === REVIEW_TYPES.manual && factor === 0) add({ type: 'reset' }, atMs);
    if (!isAnswer(row)) {
      // A due date that is set during the steps ends them, so that the next miss is a lapse.
      const last = entries.at(-1);
      if (last?.type === 'review' && 'minutes' in last.interval && row.interval > 0) {
        const days = Math.min(row.interval, LONGEST_DAYS);
        const [due, memory] = [{ day: dayOf(atMs) + days }, estimatedMemory(days, factor)];
        add({ type: 'reschedule', phase: 'review', due, memory }, atMs - BETWEEN_ROWS_MS, '-set');
      }
      continue;
    }
    // Old versions of Anki logged no reset, but only a reset makes learning begin again.
    if (isLearningAnswer(row) && !followsLearning && !isNew())
      add({ type: 'reset' }, atMs - BETWEEN_ROWS_MS, '-relearnt');
    if (isNew()) lacksStart = !isLearningAnswer(row);
    if (isNew() && lacksStart && row.previousInterval > 0) {
      // Keeps the first answer that is left from counting as a new card's.
      const days = Math.min(row.previousInterval, LONGEST_DAYS);
      const [due, memory] = [{ day: dayOf(atMs) }, estimatedMemory(days, factor)];
      const knownMs = Math.max(atMs - days * DAY_MS, (entries.at(-1)?.atMs ?? EARLIEST_MS) + 1);
      if (knownMs < atMs)
        add({ type: 'reschedule', phase: 'review', due, memory }, knownMs, '-known');
    }
    add(reviewOf(row, isNew(), calendar), atMs);
    if (lacksStart && (row.interval >= 1 || row.interval <= -DAY_MS / 1000)) {
      // As in Anki, memory starts from the first interval of a day or more.
      lacksStart = false;
      const days = clamp(row.interval, 1, LONGEST_DAYS);
      const [due, memory] = [{ day: dayOf(atMs) + days }, estimatedMemory(days, factor)];
      add(
        { type: 'reschedule', phase: 'review', due, memory, replacesMemory: true },
        atMs + BETWEEN_ROWS_MS,
        '-estimate',
      );
    }
  }

  // Right after Anki's last row, so that whatever the learner has done here since comes later.
  const afterRows = rows.length > 0 ? rows[rows.length - 1].atMs + 1 : undefined;
  if (card.phase === 'new') {
    if (afterRows && !isNew()) add({ type: 'reset' }, afterRows, '-new');
    return entries;
  }
  const due = dueOf(card, calendar);
  if (!lacksStart && leadsTo(entries.at(-1), card.phase, due)) return entries;
  const days = clamp(card.intervalDays, 1, LONGEST_DAYS);
  const dueMs = 'day' in due ? (due.day + 0.5) * DAY_MS : due.atMs;
  const lastSeenMs = Math.min(
    dueMs - days * DAY_MS,
    isPossibleTime(card.changedAtMs) ? card.changedAtMs : Infinity,
  );
  const memory = card.memory ?? estimatedMemory(days, card.factor);
  add(
    {
      type: 'reschedule',
      phase: card.phase,
      due,
      memory,
      ...(lacksStart && !isNew() && { replacesMemory: true }),
    },
    afterRows ?? clamp(lastSeenMs, EARLIEST_MS, LATEST_MS),
    `-due-${dueMs}`,
  );
  return entries;
}

/** Dated when the card was made, so that a learner who lifts it here is never overruled. */
export function suspension(key: string, card: CardRow, calendar: Calendar): LogEntry {
  const atMs = isPossibleTime(card.id) ? card.id : EARLIEST_MS;
  return entryAt(key, { type: 'suspend', on: true }, atMs, calendar, '-suspend');
}

function entryAt(
  cardKey: string,
  action: Action,
  atMs: number,
  calendar: Calendar,
  name: string,
): LogEntry {
  const { utcOffsetMinutes, day } = localMoment(atMs, calendar.rolloverHour);
  // Joined and not added up, which would keep every piece of half a million ids in memory.
  const id = ['anki:', cardKey, ':', atMs, name].join('');
  if (action.type !== 'review')
    return { id, cardKey, order: atMs, atMs, utcOffsetMinutes, day, ...action };
  // Spelled out, since an object made by spreading takes more memory.
  const { type, grade, tookMs, interval, phase } = action;
  return {
    id,
    cardKey,
    order: atMs,
    atMs,
    utcOffsetMinutes,
    day,
    type,
    grade,
    tookMs,
    interval,
    phase,
  };
}

function reviewOf(row: ReviewRow, isFirst: boolean, { isOldScheduler }: Calendar): Review {
  const inSteps = row.type === REVIEW_TYPES.learning || row.type === REVIEW_TYPES.relearning;
  const lackedHard = isOldScheduler && inSteps && (row.button === 2 || row.button === 3);
  const interval: Interval =
    row.interval > 0
      ? { days: Math.min(row.interval, LONGEST_DAYS) }
      : { minutes: Math.min(Math.abs(row.interval) / 60, LONGEST_DAYS * 24 * 60) };
  return {
    type: 'review',
    grade: GRADES[lackedHard ? row.button : row.button - 1],
    tookMs: clamp(row.tookMs, 0, MAX_TOOK_MS),
    interval,
    phase: isFirst && row.type !== REVIEW_TYPES.relearning ? 'new' : phaseBefore(row),
  };
}

function phaseBefore({ type }: ReviewRow): Phase {
  if (type === REVIEW_TYPES.learning) return 'learning';
  return type === REVIEW_TYPES.relearning ? 'relearning' : 'review';
}

function dueOf({ due, phase }: CardRow, calendar: Calendar): Reschedule['due'] {
  const isDay = due <= LAST_DAY_NUMBER;
  const atMs = isDay ? (calendar.firstDay + due + 0.5) * DAY_MS : due * 1000;
  const possibleMs = clamp(atMs, EARLIEST_MS, LATEST_MS + LONGEST_DAYS * DAY_MS);
  if (isDay) return { day: Math.floor(possibleMs / DAY_MS) };
  return phase === 'review'
    ? { day: localMoment(possibleMs, calendar.rolloverHour).day }
    : { atMs: possibleMs };
}

/** Whether a replay that ends with this entry needs no correction. Steps always do: Anki fuzzes them. */
function leadsTo(last: LogEntry | undefined, phase: Phase, due: Reschedule['due']): boolean {
  if (last?.type !== 'review' || !('days' in last.interval)) return false;
  return phase === 'review' && 'day' in due && due.day === last.day + last.interval.days;
}

function isAnswer({ button }: ReviewRow): boolean {
  return button >= 1 && button <= GRADES.length;
}

function isLearningAnswer(row: ReviewRow): boolean {
  return isAnswer(row) && row.type === REVIEW_TYPES.learning;
}

function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}
