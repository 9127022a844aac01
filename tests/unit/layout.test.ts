import { dirname } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { filesBelow } from '../../scripts/build/files';

test('no folder has more than 20 files of its own', () => {
  const folders = ['src', 'scripts', 'tests', 'docs'].flatMap((root) =>
    filesBelow(root).map((path) => dirname(`${root}/${path}`)),
  );
  const crowded = folders.filter((folder) => folders.filter((one) => one === folder).length > 20);
  expect([...new Set(crowded)]).toEqual([]);
});

test.each([
  ["import '../storage/database/database';", 'lib/cards may not import lib/storage'],
  ["export type { Card } from './card';", 'A circle'],
  ["import 'dexie';", 'another layer'],
  ["export const is = (card: { kind: string }): boolean => card.kind === 'fix';", 'table of kinds'],
])('ESLint refuses %s in the lowest layer', async (code, message) => {
  const [{ messages }] = await new ESLint().lintText(code, {
    filePath: 'src/lib/cards/diagnostic.ts',
  });
  expect(messages.map(({ message }) => message).join()).toContain(message);
});
