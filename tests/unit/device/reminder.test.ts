import { expect, test } from 'vitest';
import { backupFileName, describeLastBackup } from '$lib/ui/backup/backup-words';
import { shouldRemind } from '$lib/device/backup/reminder';

const march = (day: number, hour = 12) => new Date(2030, 2, day, hour).getTime();

test.each([
  [7, 150, null, true],
  [6, 999, null, false],
  [30, 149, null, false],
  [3, 1000, null, true],
  [7, 150, march(10), false],
  [7, 150, march(5), true],
  // Put off under a clock that was a year ahead.
  [7, 150, march(385), true],
])('%i days and %i reviews, put off at %s: remind is %s', (days, reviews, putOffAtMs, expected) => {
  const state = { daysSince: days, reviewsSince: reviews, putOffAtMs };
  expect(shouldRemind(state, march(20))).toBe(expected);
});

test('the last backup is dated by the local calendar', () => {
  expect(describeLastBackup(march(19, 23), march(20, 1))).toBe('Last backup: yesterday at 23:00.');
  expect(describeLastBackup(march(2), march(20))).toBe(
    'Last backup: 18 days ago, on 2 March 2030.',
  );
  expect(describeLastBackup(march(25), march(20))).toBe('Last backup: 25 March 2030.');
  expect(backupFileName(march(19, 23), 2, 3)).toBe('backup-2030-03-19-2-of-3.outlives');
});
