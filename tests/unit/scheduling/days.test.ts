import { afterEach, describe, expect, test, vi } from 'vitest';
import { elapsedDays } from '$lib/scheduling/schedule';
import { localMoment } from '$lib/scheduling/study-day';
import { at, dayOf, oneCard } from './learner';

afterEach(() => vi.unstubAllEnvs());

describe('the study day', () => {
  test.each([
    ['2026-03-10T03:59-07:00', 4, '2026-03-09'],
    ['2026-03-10T04:00-07:00', 4, '2026-03-10'],
    ['2026-03-10T23:59-07:00', 4, '2026-03-10'],
    ['2026-03-10T04:00+14:00', 4, '2026-03-10'],
    ['2026-03-10T03:59+05:45', 4, '2026-03-09'],
    ['2026-03-10T00:00+01:00', 0, '2026-03-10'],
    ['2026-03-10T22:59+01:00', 23, '2026-03-09'],
  ])('of %s, turning at %i, is %s', (time, rolloverHour, date) => {
    expect(at(time, rolloverHour).day).toBe(dayOf(date));
  });

  test.each([
    ['spring', '2026-03-08T03:59-04:00', '2026-03-07'],
    ['spring', '2026-03-08T04:00-04:00', '2026-03-08'],
    ['autumn', '2026-11-01T01:30-04:00', '2026-10-31'],
    ['autumn', '2026-11-01T01:30-05:00', '2026-10-31'],
    ['autumn', '2026-11-01T03:59-05:00', '2026-10-31'],
    ['autumn', '2026-11-01T04:00-05:00', '2026-11-01'],
  ])('turns at four on the clock in the %s night of daylight saving: %s', (_, time, date) => {
    vi.stubEnv('TZ', 'America/New_York');
    expect(localMoment(Date.parse(time), 4).day).toBe(dayOf(date));
  });
});

describe('days between reviews', () => {
  const elapsed = (from: string, to: string) =>
    elapsedDays(oneCard().answer('good', at(from)), at(to).day);

  test('are none across UTC midnight in one afternoon', () => {
    expect(elapsed('2026-03-10T16:55-07:00', '2026-03-10T17:05-07:00')).toBe(0);
  });

  test('are one from an evening to the next morning of the same UTC date', () => {
    expect(elapsed('2026-03-10T18:00-07:00', '2026-03-11T08:00-07:00')).toBe(1);
  });

  test('reach FSRS: only the overnight gap strengthens a memory as a day does', () => {
    const stabilityAfter = (from: string, to: string) => {
      const card = oneCard();
      card.answer('good', at(from));
      return card.answer('good', at(to)).memory!.stability;
    };
    const sameDay = stabilityAfter('2026-03-10T12:00+00:00', '2026-03-10T12:10+00:00');
    const nextDay = stabilityAfter('2026-03-10T12:00+00:00', '2026-03-11T12:00+00:00');
    expect(nextDay).toBeGreaterThan(sameDay);
    expect(stabilityAfter('2026-03-10T16:55-07:00', '2026-03-10T17:05-07:00')).toBe(sameDay);
    expect(stabilityAfter('2026-03-10T18:00-07:00', '2026-03-11T08:00-07:00')).toBe(nextDay);
  });

  test('count no day twice on a flight east across the date line', () => {
    const card = oneCard();
    card.answer('good', at('2026-03-11T09:00+13:00'));
    const landed = card.answer('good', at('2026-03-10T20:00-10:00'));
    expect(elapsedDays(landed, at('2026-03-11T09:00-10:00').day)).toBe(0);
    expect(card.log.map(({ day }) => day)).toEqual([dayOf('2026-03-11'), dayOf('2026-03-10')]);
  });

  test('follow the calendar on a flight west across it', () => {
    expect(elapsed('2026-03-10T22:00-10:00', '2026-03-12T07:00+13:00')).toBe(2);
  });

  test('are none, and no error, when the clock was set back', () => {
    const [setBack, sameDay] = [oneCard(), oneCard()];
    for (const card of [setBack, sameDay]) card.answer('easy', at('2026-03-10T12:00+00:00'));
    expect(setBack.answer('good', at('2025-01-01T12:00+00:00')).memory).toEqual(
      sameDay.answer('good', at('2026-03-10T12:01+00:00')).memory,
    );
  });
});

test('a replay in another time zone keeps the days that reviews were stored with', () => {
  const card = oneCard();
  card.answer('good', at('2026-03-10T18:00-07:00'));
  const atHome = card.answer('good', at('2026-03-11T08:00-07:00'));
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  expect(card.schedule()).toEqual(atHome);
  expect(atHome.lastReview!.day).toBe(dayOf('2026-03-11'));
});
