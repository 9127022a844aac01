import ICAL from 'ical.js';
import { describe, expect, test } from 'vitest';
import { parseSetting, showSetting } from '../../../src/routes/settings/number-settings';
import { reminderCalendar } from '../../../src/routes/settings/reminder-calendar';

describe('a typed setting', () => {
  test.each([
    ['newPerDay', '0', 0],
    ['newPerDay', ' 9999 ', 9999],
    ['reviewsPerDay', '２０', 20],
    ['retention', '70', 0.7],
    ['retention', '99 %', 0.99],
    ['rolloverHour', '23', 23],
    ['rolloverHour', '04:00', 4],
  ] as const)('%s takes "%s"', (name, typed, value) => {
    expect(parseSetting(name, typed)).toEqual({ value });
  });

  test.each(['', ' ', '-1', '1.5', '1e2', '0x10', 'ten', '10000', '1,000', 'Infinity'])(
    'a limit refuses "%s"',
    (typed) => {
      expect(parseSetting('newPerDay', typed)).toEqual({
        problem: 'Enter a whole number from 0 to 9999.',
      });
    },
  );

  test.each([
    ['retention', '69'],
    ['retention', '100'],
    ['retention', '0.9'],
    ['rolloverHour', '24'],
    ['rolloverHour', '4:30'],
    ['rolloverHour', ':00'],
  ] as const)('%s refuses "%s"', (name, typed) => {
    expect(parseSetting(name, typed)).toHaveProperty('problem');
  });

  test('every retention is shown as it was typed', () => {
    for (let percent = 70; percent <= 99; percent++)
      expect(showSetting('retention', percent / 100)).toBe(String(percent));
  });
});

describe('the reminder, as read by ical.js', () => {
  // 23:30 on 27 March in Berlin, two nights before the clocks go forward.
  const now = { atMs: Date.UTC(2026, 2, 27, 22, 30), utcOffsetMinutes: 60 };
  const url = 'https://example.org/outlives/';
  const eventOf = (text: string) =>
    new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vevent')!;
  const firstStarts = (text: string) => {
    const starts = new ICAL.Event(eventOf(text)).iterator();
    return [1, 2, 3].map(() => starts.next().toString());
  };

  test('comes daily at that time on the clock, from the next time that it comes round', () => {
    expect(firstStarts(reminderCalendar('08:05', url, now, 'Europe/Berlin'))).toEqual([
      '2026-03-28T08:05:00',
      '2026-03-29T08:05:00',
      '2026-03-30T08:05:00',
    ]);
    expect(firstStarts(reminderCalendar('23:45', url, now, 'Europe/Berlin'))[0]).toBe(
      '2026-03-27T23:45:00',
    );
    const inAuckland = { ...now, utcOffsetMinutes: 780 };
    expect(firstStarts(reminderCalendar('12:00', url, inAuckland, 'Pacific/Auckland'))[0]).toBe(
      '2026-03-28T12:00:00',
    );
  });

  test('names its zone and brings its rules, so that no calendar takes it for UTC', () => {
    const calendar = new ICAL.Component(
      ICAL.parse(reminderCalendar('08:05', url, now, 'Europe/Berlin')),
    );
    const starts = new ICAL.Event(calendar.getFirstSubcomponent('vevent')!).iterator();
    expect([1, 2].map(() => starts.next().toUnixTime() * 1000)).toEqual([
      Date.parse('2026-03-28T08:05+01:00'),
      Date.parse('2026-03-29T08:05+02:00'),
    ]);
  });

  test('is at the right instant in a zone that has no known rules', () => {
    expect(reminderCalendar('08:05', url, now, 'Etc/Unknown')).toContain(
      'DTSTART:20260328T070500Z',
    );
  });

  test('has an alarm at its start, a stamp in UTC and the address of the app', () => {
    const event = eventOf(reminderCalendar('08:05', url, now));
    const alarm = event.getFirstSubcomponent('valarm')!;
    expect(alarm.getFirstPropertyValue('action')).toBe('DISPLAY');
    expect(Math.abs((alarm.getFirstPropertyValue('trigger') as ICAL.Duration).toSeconds())).toBe(0);
    expect(String(event.getFirstPropertyValue('dtstamp'))).toBe('2026-03-27T22:30:00Z');
    expect(event.getFirstPropertyValue('url')).toBe(url);
  });

  test('a later file is a later version of the same event', () => {
    const [first, second] = [now, { ...now, atMs: now.atMs + 5000 }].map(
      (moment) => new ICAL.Event(eventOf(reminderCalendar('08:00', url, moment))),
    );
    expect(second.uid).toBe(first.uid);
    expect(second.sequence).toBeGreaterThan(first.sequence);
  });

  test('a long address with commas survives, in lines of at most 75 bytes that end with CRLF', () => {
    const long = `https://example.org/${'a,b;'.repeat(40)}/`;
    const text = reminderCalendar('08:00', long, now);
    expect(eventOf(text).getFirstPropertyValue('description')).toContain(long);
    expect(text).toMatch(/^([^\r\n]{1,75}\r\n)+$/);
  });
});
