import { expect } from '@playwright/test';
import type { Tables } from '../support/browser/stored-tables';

const isOwn = (id: string) => !id.startsWith('course:');

/** All that the learner made is in `now` as it was. A row may have gained fields. */
export function expectKept(now: Tables, before: Tables) {
  const kept = (table: string, key: string, rows = before[table]) => {
    expect(rows.length, `the release stored ${table}`).toBeGreaterThan(0);
    const byKey = new Map(now[table]?.map((row) => [row[key], row]));
    expect(
      rows.map((row) => byKey.get(row[key])),
      table,
    ).toMatchObject(rows);
  };
  kept('log', 'id');
  expect(now.log).toHaveLength(before.log.length);
  kept('media', 'id');
  kept('preferences', 'name');
  // The revision belongs to one browser.
  const decks = before.decks
    .filter(({ id }) => isOwn(id))
    .map(({ cardsRevision, ...deck }) => deck);
  kept('decks', 'id', decks);
  kept(
    'cards',
    'key',
    before.cards.map((row) => (isOwn(row.key) ? row : { key: row.key, retired: false })),
  );
  const standings = before.schedules.map(({ key, dueDay, dueAtMs, schedule }) => {
    const { phase, due, memory, reviews, lapses, suspended, flagged } = schedule;
    const queued = JSON.parse(JSON.stringify({ key, dueDay, dueAtMs }));
    return { ...queued, schedule: { phase, due, memory, reviews, lapses, suspended, flagged } };
  });
  kept('schedules', 'key', standings);
}
