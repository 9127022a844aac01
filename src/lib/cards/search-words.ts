/** Makes text comparable: case, accents, spacing and a phone's curly quotes do not count. */
export function fold(text: string): string {
  const lower = text.toLowerCase().replace(/\s+/g, ' ');
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replaceAll('ς', 'σ');
}

/** What a card must hold, all of it: each word, or phrase in double quotes. No other sign is special. */
export function searchWords(typed: string): string[] {
  const parts = fold(typed).matchAll(/"([^"]*)"?|\S+/g);
  return [...parts].map(([word, phrase]) => (phrase ?? word).trim()).filter(Boolean);
}
