import { contentHash } from './hash';

/** An id for something that has only a name. Stored ids come from this: it must never change. */
export function slug(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words ? words.join('-') : contentHash(name).slice(0, 10);
}

export function fileStem(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)(\.lock)?\.[^.]*$/, '');
}
