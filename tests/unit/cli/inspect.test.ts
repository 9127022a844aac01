import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { fixture, fixturePath } from '../../support/text-files';

const folder = mkdtempSync(join(tmpdir(), 'outlives-inspect-'));
afterAll(() => rmSync(folder, { recursive: true }));

const outlives = (...args) =>
  spawnSync(process.execPath, ['bin/outlives.js', ...args], { encoding: 'utf8' });
const inspected = (...args) => JSON.parse(outlives('inspect', '--json', ...args).stdout);
const verdicts = (card) => card.programs.map(({ compiles, errors }) => [compiles, errors]);

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('outlives inspect', () => {
  test("prints a deck as JSON, with rustc's answers from its lock", () => {
    const { decks, ...rest } = inspected(fixturePath('deck.md'));
    expect(rest).toEqual({ media: 0, reviews: 0, skipped: [] });
    expect(decks).toMatchObject([{ id: 'kinds', name: 'One card of each kind' }]);
    expect(decks[0].cards[0]).toMatchObject({
      id: 'promise',
      kind: 'basic',
      front: "What does &'a T promise?",
      back: "That the T is there for all of 'a.",
    });
    const fix = decks[0].cards.at(-1);
    expect(fix.programs[0]).toMatchObject({
      code: expect.stringContaining('list: &Vec'),
      edition: '2024',
    });
    expect(verdicts(fix)).toEqual([
      [false, ['E0596']],
      [true, []],
      [false, ['E0596']],
    ]);
  });

  test("falls back on the author's claims when the lock is stale, and says so", () => {
    copyFileSync(fixturePath('deck.lock.json'), join(folder, 'stale.lock.json'));
    const { stdout, stderr } = outlives(
      'inspect',
      '--json',
      saved('stale.md', `${fixture('deck.md')}\nMore.`),
    );
    expect(
      verdicts(JSON.parse(stdout).decks[0].cards.at(-1)).map(([compiles]) => compiles),
    ).toEqual([false, true, null]);
    expect(stderr).toContain('stale.lock.json was not used');
  });

  test('sums a file up, with what was skipped', () => {
    const { stdout, status } = outlives(
      'inspect',
      saved('words.csv', 'own,besitzen\nalone\nlend,\x1b[2Jleihen'),
    );
    expect(status).toBe(0);
    expect(stdout).toContain('2 cards');
    expect(stdout).toContain('Skipped line 2');
    expect(stdout).not.toContain('\x1b');
  });

  test('names its guesses, and takes options that settle them', () => {
    const path = saved('old.csv', Buffer.from('yes;oui,\xe4\xe0', 'latin1'));
    expect(outlives('inspect', path).stderr).toMatch(/--encoding[^]*--separator/);
    const { decks } = inspected(path, '--encoding', 'cp1251', '--separator', ',');
    expect(decks[0].cards).toMatchObject([{ front: 'yes;oui', back: 'да' }]);
  });

  test.each([
    [['missing.csv'], 'missing.csv: there is no such file'],
    [[saved('empty.csv', '')], 'empty.csv: The file is empty.'],
    [[fixturePath('rust.csv'), '--separator', 'tab'], 'no cards'],
    [[fixturePath('rust.csv'), '--encoding', 'klingon'], 'must be one of'],
  ])('exits with 1 and the cause (%#)', (args, cause) => {
    const { status, stdout, stderr } = outlives('inspect', ...args);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe('outlives convert', () => {
  const sides = (path) => inspected(path).decks[0].cards.map(({ front, back }) => [front, back]);
  const original = sides(fixturePath('rust.csv'));

  test.each(['md', 'csv', 'apkg'])('writes a .%s that holds the same cards', (extension) => {
    const path = join(folder, `out.${extension}`);
    expect(outlives('convert', fixturePath('rust.csv'), path).stdout).toContain('6 cards');
    expect(sides(path)).toEqual(original);
  });

  test('writes one Markdown file for each deck', () => {
    outlives('convert', fixturePath('anki-notes.txt'), join(folder, 'many.md'));
    expect(readdirSync(folder).filter((name) => name.startsWith('many'))).toHaveLength(2);
  });

  test('replaces a file only when forced', () => {
    const path = saved('taken.md', 'mine');
    expect(outlives('convert', fixturePath('rust.csv'), path).status).toBe(1);
    expect(readFileSync(path, 'utf8')).toBe('mine');
    expect(outlives('convert', fixturePath('rust.csv'), path, '--force').status).toBe(0);
  });

  test('names the formats that it can write', () => {
    const { status, stderr } = outlives(
      'convert',
      fixturePath('rust.csv'),
      join(folder, 'out.pdf'),
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('.md, .csv, .apkg')]);
  });
});
