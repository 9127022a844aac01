import ical, { ICalAlarmType, ICalEventRepeatingFreq, ICalEventTransparency } from 'ical-generator';
import { tzlib_get_ical_block } from 'timezones-ical-library';
import { DAY_MS, MINUTE_MS, type Moment } from '$lib/scheduling/study-day';

const TITLE = 'Study with Outlives';
const LENGTH_MS = 5 * MINUTE_MS;
const FIRST_SEQUENCE_MS = Date.UTC(2025, 0);

/** A daily event with an alarm, from the next time that the clock shows `time` ("08:30"). */
export function reminderCalendar(
  time: string,
  url: string,
  now: Omit<Moment, 'day'>,
  timeZone = new Intl.DateTimeFormat().resolvedOptions().timeZone,
): string {
  const [hours, minutes] = time.split(':').map(Number);
  const clockMs = now.atMs + now.utcOffsetMinutes * MINUTE_MS;
  const todayMs = clockMs - (clockMs % DAY_MS) + (hours * 60 + minutes) * MINUTE_MS;
  const startMs = todayMs > clockMs ? todayMs : todayMs + DAY_MS;
  // Some calendars read a time without a zone as UTC. In a zone unknown to the library, UTC is used.
  const [zoneRules, zoneId] = tzlib_get_ical_block(timeZone);
  const shiftMs = zoneRules ? 0 : now.utcOffsetMinutes * MINUTE_MS;
  const calendar = ical({ prodId: '//Outlives//Reminder//EN' });
  calendar.createEvent({
    // The same id with a higher sequence tells a calendar to move the reminder, not to add another.
    id: 'outlives-daily-reminder',
    sequence: Math.max(0, Math.floor((now.atMs - FIRST_SEQUENCE_MS) / 1000)),
    stamp: new Date(now.atMs),
    // The library would take the zone's clock time from this device's, so the zone is added below.
    floating: Boolean(zoneRules),
    start: new Date(startMs - shiftMs),
    end: new Date(startMs - shiftMs + LENGTH_MS),
    repeating: { freq: ICalEventRepeatingFreq.DAILY },
    transparency: ICalEventTransparency.TRANSPARENT,
    summary: TITLE,
    description: `Five minutes with the borrow checker: ${url}`,
    url,
    alarms: [{ type: ICalAlarmType.display, trigger: 0, description: TITLE }],
  });
  // Every line must end with CRLF, and the library leaves it off the last.
  const text = `${calendar.toString().trimEnd()}\r\n`;
  if (!zoneRules) return text;
  return text
    .replace(/^DT(?:START|END)(?=:)/gm, `$&;${zoneId}`)
    .replace('BEGIN:VEVENT', `${zoneRules}\r\n$&`);
}
