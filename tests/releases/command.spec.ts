import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { RELEASES } from './releases';

const CURRENT = resolve('.');

function outlives(root: string, args: string[], cwd = root) {
  const bin = join(root, 'bin/outlives.js');
  return spawnSync(process.execPath, [bin, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

const filesIn = (root: string, folder: string, name = /./) =>
  readdirSync(join(root, folder)).flatMap((file) =>
    name.test(file) ? join(root, folder, file) : [],
  );

/** The command and its arguments, with the exit code that the release gave. */
const CALLS: [string, number][] = [
  ['--version', 0],
  ['--no-such-flag', 1],
  ['inspect rust.csv', 0],
  ['inspect missing.csv', 1],
  ['inspect words.tsv --json --separator tab --columns back,front --no-header --no-html', 0],
  ['inspect rust.csv --json --encoding windows-1252 --separator comma --header --html', 0],
  ['inspect rust.csv --columns nonsense', 1],
  ['convert deck.lock.json out.md', 0],
  ['convert deck.lock.json out.md', 1],
  ['convert deck.lock.json out.md --force', 0],
  ['convert deck.md out.csv', 0],
  ['convert deck.md out.apkg', 0],
  ['convert deck.md out.pdf', 1],
  ['inspect out.md --json', 0],
  ['inspect out.csv --json', 0],
  ['inspect out.apkg --json', 0],
  ['check deck.md --verbose --time-limit 120', 0],
  ['check wrong.md', 1],
  ['build wrong.md', 1],
  ['check plain.md --strict', 1],
  ['build plain.md', 0],
  ['inspect plain.lock.json --json', 0],
  ['check', 1],
  ['serve --port 99999', 1],
];

/** A corrected result is no break. The only one: an image occlusion was a placeholder, and is a card. */
function corrected(printed) {
  const placeholder = 'The masks of an image occlusion cannot be shown.';
  for (const card of printed.decks.flatMap(({ cards }) => cards))
    if (card.front === placeholder) Object.assign(card, { kind: 'cloze', front: card.back });
  return { ...printed, skipped: printed.skipped.filter(({ why }) => !why.startsWith(placeholder)) };
}

for (const { commit, folder } of RELEASES) {
  test.describe(`release ${commit}`, () => {
    test('every command still has every flag', () => {
      const commands = outlives(folder, ['--help'])
        .stdout.split('Commands:')[1]
        .match(/(?<=^ {2})\w+/gm)!;
      expect(commands).toContain('inspect');
      for (const command of commands.filter((name) => name !== 'help')) {
        const flags = (root: string) =>
          outlives(root, [command, '--help']).stdout.match(/--[\w-]+/g);
        expect(flags(CURRENT), command).toEqual(expect.arrayContaining(flags(folder)!));
      }
    });

    test('calls end with the same exit code, and print the same JSON', () => {
      const [before, now] = [folder, CURRENT].map((root, at) => {
        const cwd = test.info().outputPath(String(at));
        mkdirSync(cwd, { recursive: true });
        cpSync(join(folder, 'tests/fixtures/text'), cwd, { recursive: true });
        const card = (fence: string) =>
          `## One {#one .compiles}\n\n\`\`\`${fence}\nfn f() {}\n\`\`\`\n`;
        writeFileSync(join(cwd, 'plain.md'), card('rust'));
        writeFileSync(join(cwd, 'wrong.md'), card('rust,compile_fail'));
        return CALLS.map(([call]) => {
          const { status, stdout } = outlives(root, call.split(' '), cwd);
          return { call, status, json: call.includes('--json') && JSON.parse(stdout) };
        });
      });
      expect(before.map(({ call, status }) => [call, status])).toEqual(CALLS);
      expect(now).toMatchObject(before);
    });

    test('every key of inspect --json has the same value for its decks, locks, backups and samples', () => {
      const files = [
        ...filesIn(folder, 'decks'),
        ...filesIn(folder, 'tests/fixtures/text'),
        ...filesIn(folder, 'tests/fixtures/anki', /pkg$/),
        ...filesIn(folder, 'tests/fixtures/frozen', /^(backup|lock)/),
      ];
      for (const file of files) {
        const [before, now] = [folder, CURRENT].map((root) =>
          JSON.parse(outlives(root, ['inspect', file, '--json']).stdout),
        );
        // Keys may be added. Lists must have the same length.
        expect(now, file).toMatchObject(corrected(before));
      }
    });

    test('its decks and their locks pass check, and check --strict', () => {
      for (const flags of [[], ['--strict']]) {
        const decks = filesIn(folder, 'decks', /\.md$/);
        const { status, stdout, stderr } = outlives(CURRENT, ['check', ...flags, ...decks]);
        expect(status, stderr).toBe(0);
        expect(stdout.match(/\d+ cards, \d+ programs, checked by rustc/g)).toHaveLength(
          decks.length,
        );
      }
    });

    test('serve is the default command, and prints an address at which the app answers', async () => {
      const args = ['bin/outlives.js', '--port', '0', '--host', '127.0.0.1'];
      const server = spawn(process.execPath, args);
      try {
        const [line] = await once(server.stdout, 'data');
        const [, address] = /^Outlives is at (\S+)$/m.exec(String(line))!;
        const served = await (await fetch(`${address}manifest.webmanifest`)).json();
        const { id, scope, start_url, share_target } = JSON.parse(
          readFileSync(join(folder, 'build/manifest.webmanifest'), 'utf8'),
        );
        // An installed app is known by these.
        expect(served).toMatchObject(
          JSON.parse(JSON.stringify({ id, scope, start_url, share_target })),
        );
      } finally {
        server.kill();
      }
    });
  });
}
