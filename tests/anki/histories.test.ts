import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { cardIdFor } from '$lib/formats/anki/ids';
import { readFile } from '$lib/formats/read-file';
import { runWithAnki } from '../../scripts/anki/python';
import { cardsOf, scheduleOf } from '../support/anki';

const PACKAGE = '.cache/anki-samples/histories.apkg';
const CARDS = 300;
let pairs;

beforeAll(async () => {
  const seed = process.env.SEED ?? 'outlives';
  const anki = JSON.parse(runWithAnki('generated_histories.py', [PACKAGE, String(CARDS), seed]));
  const reading = await readFile(readFileSync(PACKAGE), PACKAGE);
  const keys = new Map(cardsOf(reading).map(({ id, key }) => [id, key]));
  pairs = anki.map((theirs) => [
    scheduleOf(reading.history, keys.get(cardIdFor(theirs.guid, 0))),
    theirs,
  ]);
}, 300_000);

test.each(['reset', 'unlogged reset', 'set due', 'filtered', 'cram', 'cut'])(
  'many histories hold a "%s"',
  (action) => {
    expect(pairs.filter(([, { actions }]) => actions.includes(action)).length).toBeGreaterThan(40);
  },
);

test("phases and due dates are Anki's", () => {
  for (const [ours, { phase, due }] of pairs) expect(ours).toMatchObject({ phase, due });
});

test("memory states are within 1% of Anki's", () => {
  const apart = pairs.filter(
    ([{ memory }, theirs]) =>
      theirs.phase !== 'new' &&
      !['stability', 'difficulty'].every(
        (name) => Math.abs(memory[name] / theirs.memory?.[name] - 1) < 0.01,
      ),
  );
  expect(
    apart.map(([{ memory }, theirs]) =>
      JSON.stringify([memory, theirs.memory, theirs.guid, theirs.actions.join()]),
    ),
  ).toEqual([]);
});

test("lapses are Anki's wherever the log tells them", () => {
  const isWhole = ({ actions }) => !actions.includes('cut') && !actions.includes('unlogged reset');
  const whole = pairs.filter(([, theirs]) => isWhole(theirs));
  expect(whole.length).toBeGreaterThan(CARDS / 3);
  expect(whole.map(([ours]) => ours.lapses)).toEqual(whole.map(([, theirs]) => theirs.lapses));
});
