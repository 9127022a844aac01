import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const fence = (words: string, code: string) => `\`\`\`${words}\n${code}\n\`\`\`\n\nWhy.\n`;
export const DANGLES = 'fn f() {\n    let r;\n    { let x = 1; r = &x; }\n    let _y = *r;\n}';
export const SOUND = 'fn f() {\n    let x = 1;\n    let _r = &x;\n}';

/** A scratch folder with deck.md, and the real command to run in it. */
export function deckFolder(markdown: string) {
  const path = mkdtempSync(join(tmpdir(), 'deck-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  const write = (name: string, text: string) => writeFileSync(join(path, name), text);
  write('deck.md', markdown);
  return {
    path,
    write,
    read: (name: string) => readFileSync(join(path, name), 'utf8'),
    /** "deck.md:N", for the nth line that holds `text`. */
    where: (text: string, offset = 0) =>
      `deck.md:${markdown.split('\n').findIndex((line) => line.includes(text)) + 1 + offset}`,
    run: (args: string, env = {}) =>
      spawnSync(process.execPath, [resolve('bin/outlives.js'), ...args.split(' ')], {
        cwd: path,
        encoding: 'utf8',
        env: { ...process.env, OUTLIVES_CACHE: join(path, 'cache'), ...env },
      }),
  };
}
