import type { Edition } from '../../cards/card';

/** Programs are libraries, and the Playground's Run button wants a `main`. */
export function playgroundAddress(text: string, edition: Edition): string {
  const hasMain = /^(pub\s+)?(async\s+)?fn\s+main\s*\(/m.test(text);
  const code = hasMain ? text : `${text}\n\nfn main() {}`;
  const query = new URLSearchParams({ version: 'stable', mode: 'debug', edition, code });
  return `https://play.rust-lang.org/?${query}`;
}
