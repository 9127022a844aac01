import { plainText } from '../../rendering/plain-text';

/** The pairs of neighbouring characters in a text, sorted. A typo changes only a few. */
export type Fingerprint = Uint32Array;

export function fingerprint(html: string): Fingerprint {
  const pictures = html.match(/\bsrc="[^"]{0,200}"/g)?.join() ?? '';
  const text = ` ${plainText(html).toLowerCase()}${pictures} `;
  const pairs = new Uint32Array(text.length - 1);
  for (let at = 0; at < pairs.length; at++)
    pairs[at] = text.charCodeAt(at) * 0x10000 + text.charCodeAt(at + 1);
  return pairs.sort();
}

/** Dice's coefficient: 1 for the same text, 0 for texts that share nothing. */
export function likeness(a: Fingerprint, b: Fingerprint): number {
  let shared = 0;
  for (let [i, j] = [0, 0]; i < a.length && j < b.length;) {
    const difference = a[i] - b[j];
    if (difference === 0) shared++;
    if (difference <= 0) i++;
    if (difference >= 0) j++;
  }
  return (2 * shared) / (a.length + b.length);
}
