import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { CommandError } from '../compiler/command-error';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'permission to read it was denied',
};

export function readUserFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new CommandError(`${path}: ${CAUSES[code] ?? message}`);
  }
}

/** An interrupted run leaves the earlier file as it was. */
export function writeUserFile(path: string, content: string | Uint8Array): void {
  writeFileSync(`${path}.part`, content);
  renameSync(`${path}.part`, path);
}
