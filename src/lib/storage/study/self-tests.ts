import { isBuiltIn } from '../../cards/deck';
import { isFinished, isTestDue, type SelfTest } from '../../scheduling/self-test';
import { localMoment, type StudyDay } from '../../scheduling/study-day';
import { db, read } from '../database/database';
import { readDevice, saveDevice } from '../database/device';
import { readSettings, savePreference } from '../database/preferences';

const PREFIX = 'self-test:';

export interface TestRecord {
  today: StudyDay;
  /** Oldest first. */
  tests: (SelfTest & { id: string })[];
  /** The course's decks of which a card has been reviewed. */
  decksMet: string[];
  isDue: boolean;
}

export function readTestRecord(): Promise<TestRecord> {
  return read(async () => {
    const [settings, rows, loads, firstDays, putOffDay] = await Promise.all([
      readSettings(),
      db.preferences.where('name').startsWith(PREFIX).sortBy('changedAtMs'),
      db.loads.toArray(),
      db.tallies.limit(1).primaryKeys(),
      readDevice('testPutOffDay'),
    ]);
    const today = localMoment(Date.now(), settings.rolloverHour).day;
    const tests = rows.map(({ name, value }) => ({
      ...(value as SelfTest),
      id: name.slice(PREFIX.length),
    }));
    const decksMet = loads.flatMap(({ scope, seen }) =>
      isBuiltIn(scope) && seen > 0 ? scope : [],
    );
    const since = [...firstDays, ...tests.filter(isFinished).map(({ day }) => day)];
    const isDue = decksMet.length > 0 && isTestDue([...since, putOffDay ?? -Infinity], today);
    return { today, tests, decksMet, isDue };
  });
}

/** Each test is a row of its own, so that those of two devices both survive a merge. */
export function saveTest(id: string, test: SelfTest): Promise<void> {
  return savePreference(`${PREFIX}${id}`, test);
}

export function putOffTest(today: StudyDay): Promise<void> {
  return saveDevice('testPutOffDay', today);
}
