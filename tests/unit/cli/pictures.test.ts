import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { programsOf } from '$lib/cards/kinds';
import { parseLock } from '$lib/formats/lock/lock';
import { lockedDeck } from '$lib/formats/lock/locked-deck';
import { readCourse } from '../../../scripts/build/course';
import { findToolchain } from '../../../src/compiler/rustc/toolchain';
import { skipRustc } from '../../support/rustc';
import { deckFolder } from './deck-folder';

const DECK = readFileSync('tests/fixtures/checker/pictures.md', 'utf8');
const LOCK = readFileSync('tests/fixtures/checker/pictures.lock.json', 'utf8');

test("at least 60% of the course's compiling programs have a picture", () => {
  const compiling = readCourse()
    .flatMap(({ cards }) => cards.flatMap(programsOf))
    .filter(({ result }) => result.errors.length === 0);
  const drawn = compiling.filter(({ result }) => result.borrows || result.spelling);
  expect(drawn.length / compiling.length).toBeGreaterThanOrEqual(0.6);
});

test.each([
  ['"to":6', '"to":60'],
  ['"from":2', '"from":7'],
  ['"spelling":[[8,', '"spelling":[[800,'],
])('a lock whose picture has %s turned into %s is refused', (from, to) => {
  expect(LOCK).toContain(from);
  expect(() => lockedDeck(parseLock(LOCK.replace(from, to)))).toThrow('do not fit');
});

describe.skipIf(skipRustc)('with rustc', () => {
  test('inspect lists the borrows and the spelling that build drew', () => {
    const deck = deckFolder(DECK);
    deck.run('build deck.md');
    const [branch, tied, , fix] = JSON.parse(deck.run('inspect --json deck.md').stdout).decks[0]
      .cards;
    expect(branch.programs.map(({ borrows }) => borrows)).toEqual([
      [{ of: 'stock', mutable: false, from: 2, to: 6 }],
      [],
    ]);
    expect(branch.programs[0]).not.toHaveProperty('spelledOut');
    expect(tied.programs[0].spelledOut).toBe(
      "fn first<'a>(text: &'a str) -> &'a str {\n    text.trim()\n}",
    );
    expect(fix.programs[1].borrows).toEqual([{ of: 'order', mutable: false, from: 2, to: 2 }]);
  });

  test('a lock of version 1 is not stale for lacking pictures', () => {
    const lock = readFileSync('tests/fixtures/frozen/lock-1.json', 'utf8');
    const { source, fileName } = JSON.parse(lock);
    const deck = deckFolder('');
    deck.write(fileName, source);
    deck.write(fileName.replace('.md', '.lock.json'), lock);
    expect(deck.run(`check ${fileName}`).status).toBe(0);
  });

  test.skipIf(process.platform === 'win32')(
    'with a compiler that makes no such dump, the deck builds without borrows and says so',
    () => {
      const deck = deckFolder(DECK);
      const { rustc } = findToolchain();
      deck.write(
        'other',
        `#!/bin/sh\n"${rustc}" "$@"\nstatus=$?\nrm -rf ./mir_dump\nexit $status\n`,
      );
      chmodSync(join(deck.path, 'other'), 0o755);
      expect(deck.run('build deck.md', { RUSTC: './other' })).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('deck.md: built without pictures of borrows'),
      });
      expect(deck.read('deck.lock.json')).not.toContain('"borrows":');
    },
  );
});
