import { watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { CommandError } from '../compiler/command-error';
import { check, type CheckOptions } from './check';
import { printable } from './terminal';
import { readUserFile } from './user-files';

/** Editors save in several steps. */
const SETTLE_MS = 100;

/** `outlives build --watch`: builds the decks now, and each again when it is saved. */
export function watchDecks(files: string[], options: CheckOptions): void {
  files.forEach(readUserFile);
  let running = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  const changed = new Set(files);

  async function buildChanged(): Promise<void> {
    const only = new Set(changed);
    changed.clear();
    if (only.size === 0) return;
    try {
      await check(files, options, only);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      console.error(printable(error.message));
    }
    console.error('Watching for changes. Ctrl+C stops.');
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (running = running.then(buildChanged)), SETTLE_MS);
  }

  // The folder is watched, because an editor may save by replacing the file.
  for (const file of files) {
    watch(dirname(file), (_, name) => {
      if (name !== basename(file)) return;
      changed.add(file);
      schedule();
    });
  }
  schedule();
}
