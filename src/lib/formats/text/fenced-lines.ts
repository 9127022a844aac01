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
