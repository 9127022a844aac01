import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { skipRustc } from '../../support/rustc';
import { DANGLES, deckFolder, fence, SOUND } from './deck-folder';

const fixture = (name: string) => readFileSync(`tests/fixtures/checker/${name}.md`, 'utf8');
const card = (words: string, code: string) => `## A {#a .compiles}\n\n${fence(words, code)}`;

describe.skipIf(skipRustc)('with rustc', () => {
  test("one card's impl does not change another's verdict", () => {
    const deck = deckFolder(fixture('neighbour'));
    expect(deck.run('build deck.md').status).toBe(0);
    expect(JSON.parse(deck.read('deck.lock.json')).cards[1].outcomes[2].errors).toEqual([]);
  });

  test.each([
    ['late-errors', 1, 'this operation will panic'],
    ['rust-test-code', 1, 'E0597'],
    ['env-names', 0, ''],
  ])('%s.md exits with %i', (name, status, words) => {
    expect(deckFolder(fixture(name)).run('check deck.md')).toMatchObject({
      status,
      stderr: expect.stringContaining(words),
    });
  });

  test('a sign that only looks like "!" reads no file into the lock', () => {
    const deck = deckFolder('');
    deck.write('note.txt', 'private words');
    deck.write('deck.md', fixture('lookalike').replace('FILE', join(deck.path, 'note.txt')));
    expect(deck.run('build deck.md').status).toBe(0);
    expect(deck.read('deck.lock.json')).not.toContain('private words');
  });

  test("the deck's folder does not choose the compiler, but a flag does", () => {
    const deck = deckFolder(card('rust', SOUND));
    deck.write('rust-toolchain.toml', `[toolchain]\npath = '${join(deck.path, 'absent')}'\n`);
    expect(deck.run('check deck.md', { RUSTUP_TOOLCHAIN: undefined }).status).toBe(0);
    expect(deck.run('check --toolchain absent deck.md').stderr).toContain('no toolchain "absent"');
  });

  test('another code on an attempt without a claim does not make a lock stale; another verdict does', () => {
    const deck = deckFolder(
      '## A {#a .fix}\n\n```rust,compile_fail\nfn f() -> u8 { $1 }\n```\n\n1. `""`, **`1`**, `x`\n',
    );
    deck.run('build deck.md');
    const lock = deck.read('deck.lock.json');
    const statusWith = (from: string, to: string) => {
      expect(lock).toContain(from);
      deck.write('deck.lock.json', lock.replace(from, to));
      return deck.run('check deck.md').status;
    };
    expect(statusWith('"code":"E0425"', '"code":"E0412"')).toBe(0);
    expect(statusWith('"code":"E0308"', '"code":"E0412"')).toBe(1);
    expect(statusWith('{"errors":[1]}', '{"errors":[]}')).toBe(1);
  });

  test('a deck that passed before is still compared with the others, and its lock with itself', () => {
    const both = card('rust', SOUND) + fence('rust,compile_fail,E0597', DANGLES);
    const deck = deckFolder(both);
    deck.write('copy.md', both);
    for (const name of ['deck', 'copy'])
      expect(deck.run(`build --strict ${name}.md`).status).toBe(0);
    expect(deck.run('build --strict deck.md copy.md').stderr).toContain('the same program is at');

    const lock = deck.read('deck.lock.json');
    deck.write('deck.lock.json', '{}');
    expect(deck.run('build --strict deck.md').status).toBe(0);
    expect(deck.read('deck.lock.json')).toBe(lock);
  });

  test('--watch builds on each save, and outlasts a wrong claim', async () => {
    const deck = deckFolder(card('rust', SOUND));
    const command = [resolve('bin/outlives.js'), 'build', '--watch', '--no-cache', 'deck.md'];
    const child = spawn(process.execPath, command, { cwd: deck.path });
    onTestFinished(() => void child.kill());
    let printed = '';
    child.stderr.on('data', (text) => (printed += text));
    const builds = (count: number) =>
      expect.poll(() => printed.split('Watching').length - 1, { timeout: 60_000 }).toBe(count);

    await builds(1);
    expect(deck.read('deck.lock.json')).not.toContain('E0597');
    deck.write('deck.md', card('rust', DANGLES));
    await builds(2);
    expect(printed).toContain('deck.md:3: the fence says that this compiles');
    deck.write('deck.md', card('rust,compile_fail', DANGLES));
    await builds(3);
    expect(deck.read('deck.lock.json')).toContain('E0597');
  });
});
