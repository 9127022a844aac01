import { contentHash } from './hash';

/** An id for something that has only a name. Stored ids come from this: it must never change. */
export function slug(name: string): string {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return words ? words.join('-') : contentHash(name).slice(0, 10);
}

const SYMBOL_NAMES: Record<string, string> = { '+': 'plus', '#': 'sharp' };

/** A deck's id, which must never change either. Symbols count, since "C", "C++" and "C#" are three decks. */
export function deckSlug(name: string): string {
  const spelled = name
    .normalize('NFC')
    .replace(/(?<![\p{L}\p{M}\p{N}])\p{M}+/gu, '')
    .replace(/[\p{S}#*%@]/gu, (symbol) => {
      return ` ${SYMBOL_NAMES[symbol] ?? `u${symbol.codePointAt(0)!.toString(16)}`} `;
    });
  return slug(spelled);
}

export function fileStem(fileName: string): string {
  return fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)(\.lock)?\.[^.]*$/, '');
}
