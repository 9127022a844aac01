import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { SAMPLES } from '../../../src/routes/edit/templates';
import { skipRustc } from '../../support/rustc';

test.skipIf(skipRustc)("rustc agrees with the editor's templates", { timeout: 120_000 }, () => {
  const folder = mkdtempSync(join(tmpdir(), 'outlives-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const cards = ['compiles', 'fix'].map((kind) => {
    const { Title, Card } = SAMPLES[kind];
    return `## ${Title} {#${kind} .${kind}}\n\n${Card}\n`;
  });
  const deck = join(folder, 'templates.md');
  writeFileSync(deck, cards.join('\n'));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['bin/outlives.js', 'check', deck],
    { encoding: 'utf8' },
  );
  expect(status, stderr).toBe(0);
  expect(stdout + stderr).toContain('2 cards');
});
