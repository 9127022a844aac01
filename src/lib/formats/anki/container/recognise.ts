/** An Anki package, whole or cut short, or a bare collection. No other zip file names one. */
export function isAnkiFile(bytes: Uint8Array): boolean {
  return isDatabase(bytes) || (holdsAt(bytes, 0, 'PK\x03\x04') && namesCollection(bytes));
}

export function isDatabase(bytes: Uint8Array): boolean {
  return holdsAt(bytes, 0, 'SQLite format 3\0');
}

function namesCollection(bytes: Uint8Array): boolean {
  const name = 'collection.anki2';
  const first = name.charCodeAt(0);
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1))
    if (holdsAt(bytes, at, name)) return true;
  return false;
}

function holdsAt(bytes: Uint8Array, start: number, text: string): boolean {
  for (let at = 0; at < text.length; at++)
    if (bytes[start + at] !== text.charCodeAt(at)) return false;
  return true;
}
