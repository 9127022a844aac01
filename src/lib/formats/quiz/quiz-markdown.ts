import { fencedLines } from '../text/fenced-lines';

const RUST_FENCE = /^(\s*(?:`{3,}|~{3,})) *(aquascope|ide|rust)\b.*$/;
/** mdBook hides such lines: they only make an excerpt compile. */
const HIDDEN = /^\s*#(?![[!#])/;

/** Turns the Markdown of mdbook-quiz and Aquascope into ours. */
export function quizMarkdown(text: string): string {
  const lines = text.split('\n');
  const fenced = fencedLines(lines);
  let language: string | undefined;
  let points = 0;
  const converted = lines.flatMap((line, at) => {
    if (!fenced[at]) {
      const fence = RUST_FENCE.exec(line);
      [language, points] = [fence?.[2], 0];
      return fence ? `${fence[1]}rust,ignore` : proseLine(line);
    }
    if (!language) return line;
    if (HIDDEN.test(line)) return [];
    if (language === 'rust') return line;
    // Aquascope draws the state of memory at each `[]`, and questions call those points L1, L2 and so on.
    return line
      .replaceAll('`[]`', () => ` /* L${++points} */`)
      .replace(/`\{[^`]*\}`|`\((?:focus|paths|rxpaths)[^`]*\)`|`[[(]|[\])]`/g, (mark) =>
        /^\s*\/\//.test(line) ? mark : '',
      )
      .trimEnd();
  });
  return converted.join('\n');
}

/** Raw HTML is text in our Markdown, so the few tags that quizzes use are spelled as Markdown. */
function proseLine(line: string): string {
  const pieces = line.split(/(`[^`]*`)/).map((piece, at) => {
    if (at % 2 === 1) return piece;
    return piece
      .replace(
        /@Perm(?:\[\w+\])?\{(\w)\w*\}/g,
        (_, letter: string) => `**${letter.toUpperCase()}**`,
      )
      .replace(/<\/?(?:code|kbd)>/g, '`')
      .replace(/<\/?(?:strong|b)>/g, '**')
      .replace(/<\/?(?:em|i)>/g, '*')
      .replace(/<br ?\/?>|<\/?(?:span|div|p)(?: [^<>]*)?>/g, ' ');
  });
  return pieces.join('');
}
