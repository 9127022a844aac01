const OPENING = /^\s*(?:[QAC]: *)?(`{3,}(?=[^`]*$)|~{3,})/;

/** For each line, whether it is inside a code fence or closes one. A fence that is never closed is no fence. */
export function fencedLines(lines: string[]): boolean[] {
  const fenced = lines.map(() => false);
  for (let at = 0; at < lines.length; at++) {
    const fence = OPENING.exec(lines[at].slice(0, 200))?.[1];
    if (!fence) continue;
    let end = at + 1;
    while (end < lines.length && !OPENING.exec(lines[end].slice(0, 200))?.[1].startsWith(fence))
      end++;
    if (!/^[`~]+$/.test(lines[end]?.trim() ?? '')) continue;
    fenced.fill(true, at + 1, end + 1);
    at = end;
  }
  return fenced;
}

/** Text copied from a chat or a web page often comes inside one fence. Line numbers stay as they are. */
export function withoutOuterFence(text: string): string {
  const [opening, before, fence, language] =
    /^(\s*)(`{3,})(csv|tsv|te?xt|plaintext|toml|json|markdown|md|) *\n/i.exec(text) ?? [];
  const end = text.trimEnd().length - (fence?.length ?? 0) - 1;
  if (!opening || !text.startsWith(`\n${fence}`, end)) return text;
  const inside = text.slice(opening.length, end);
  // Otherwise it is a document that happens to start and end with code.
  const isWrapper =
    /^(?:csv|tsv|markdown|md)$/i.test(language) ||
    !/^`{3,}\s*$/.test(/^```.*/m.exec(inside)?.[0] ?? '');
  return isWrapper ? `${before}\n${inside}` : text;
}
