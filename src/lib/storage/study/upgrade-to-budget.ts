import Dexie from 'dexie';
import { BUILT_IN_PREFIX } from '../../cards/deck';
import { countCourseReview, emptyCourseTally } from '../../scheduling/budget/course-tally';
import { logsByKey } from '../../scheduling/linked-keys';
import { liveReviews, type LogEntry } from '../../scheduling/log';
import type { Tally } from '../../scheduling/tally';

/** Version 1 had no budget: its tallies lack the course's part, and its learner has not been told. */
export async function upgradeToBudget(): Promise<void> {
  const upgrade = Dexie.currentTransaction;
  const [log, stored] = [upgrade.table<LogEntry>('log'), upgrade.table<Tally>('tallies')];
  const entries = await log.where('cardKey').startsWith(BUILT_IN_PREFIX).toArray();
  const reviews = [...new Set(logsByKey(entries).values())].flatMap(liveReviews);
  const days = [...new Set(reviews.map(({ day }) => day))];
  const tallies = (await stored.bulkGet(days)).flatMap((tally) =>
    tally ? { ...tally, course: emptyCourseTally() } : [],
  );
  const byDay = new Map(tallies.map(({ day, course }) => [day, course]));
  for (const review of reviews) {
    const course = byDay.get(review.day);
    if (course) countCourseReview(course, review, 1);
  }
  await stored.bulkPut(tallies);
  if ((await stored.count()) > 0)
    await upgrade.table('device').put({ name: 'predatesBudget', value: true });
}
