import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../../../src/lib/formats/hash';
import { lockPathOf, parseLock, printLock } from '../../../src/lib/formats/lock/lock';
import { buildSite } from './browser';

export const NEW_CARD = { id: 'added-later', question: 'Which release added this card?' };

/** A second real build. Its first deck has lost its first card, and has a new one in third place. */
export function buildNextRelease() {
  const folder = '.cache/next-decks';
  rmSync(folder, { recursive: true, force: true });
  cpSync('decks', folder, { recursive: true });
  const [first] = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .sort();
  const path = join(folder, first);
  const [lesson, , second, third, ...rest] = readFileSync(path, 'utf8').split(/^(?=## .*\{#)/m);
  const added = `## ${NEW_CARD.question} {#${NEW_CARD.id}}\n\nThe next one.\n\n`;
  const source = [lesson, second, third, added, ...rest].join('');
  // No program has changed, so rustc's answers still hold.
  const lock = parseLock(readFileSync(lockPathOf(path), 'utf8'));
  writeFileSync(path, source);
  writeFileSync(lockPathOf(path), printLock({ ...lock, source, sourceHash: contentHash(source) }));
  return buildSite('next-release', { DECKS_DIR: folder });
}
