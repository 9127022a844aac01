import { sideMark } from './side-mark';

const TAGGED = /(?:^|\s)#flashcards(?![\w-])|<!--SR:/;
const TAG_PROPERTY = /^tags?:(?:.*|(?:\s*\n\s*- .*)*?\s*\n\s*- .*)\bflashcards\b/m;
export const MULTILINE_MARK = /^\s*\?\??\s*$/;

/** Whether the lines outside code, without the blank ones, are notes for Obsidian's spaced-repetition plugin. */
export function isObsidianNote(lines: string[], isTable: boolean): boolean {
  const end =
    lines[0]?.trim() === '---'
      ? lines.findIndex((line, at) => at > 0 && line.trim() === '---')
      : -1;
  const body = lines.slice(end + 1);
  const content = body.filter((line) => !/^#+ /.test(line));
  const oneLiners = content.filter((line) => typeof sideMark(line) === 'object').length;
  const multiline = content.filter((line) => MULTILINE_MARK.test(line)).length;
  const isTagged =
    TAG_PROPERTY.test(lines.slice(0, Math.min(end + 1, 50)).join('\n')) ||
    body.some((line) => TAGGED.test(line));
  if (isTagged)
    return oneLiners + multiline > 0 || content.some((line) => /==\S[^=]*==/.test(line));
  // Without the tag, nearly all of it must be cards. Anki's tags hold `::` too, after a tab or a bare comma.
  if (isTable && content.some((line) => /\t|[,;|]\S/.test(line))) return false;
  const gapped = content.filter((line) => /(?:^|\s)==\S[^=]*==/.test(line)).length;
  // In our own Markdown each such heading is a card, whose answer may be a path or a `?`.
  const headings = body.filter((line) => line.startsWith('## ')).length;
  return (
    oneLiners + multiline > headings && oneLiners + gapped + 4 * multiline >= 0.7 * content.length
  );
}
