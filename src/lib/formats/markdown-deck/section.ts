import type { Token } from 'markdown-it';
import type { Prose } from '../../cards/card';
import { markdown, renderMarkdown } from '../../rendering/markdown';
import { unquoted } from './quoted-text';

/** A top-level Markdown block. `from` and `to` index the file's lines, end excluded. */
export interface Block {
  tokens: Token[];
  from: number;
  to: number;
}

/** A `##` heading and all that follows it up to the next one. */
export interface Section {
  heading: string;
  line: number;
  blocks: Block[];
  /** The text between two blocks, or from the heading and to the section's end. */
  text: (after?: Block, before?: Block) => string;
  /** The same, rendered. */
  prose: (after?: Block, before?: Block) => Prose;
}

export function splitSections(
  lines: string[],
  firstLine: number,
): { lesson: Prose; sections: Section[]; unclosedFenceLine: number | null } {
  const blocks = topLevelBlocks(lines, firstLine);
  const between = (from: number, to: number): string => lines.slice(from, to).join('\n');
  const headings = blocks.flatMap((block, at) => (block.tokens[0].markup === '##' ? [at] : []));
  const lineOfHeading = (nth: number): number => blocks[headings[nth]]?.from ?? lines.length;

  const sections = headings.map((at, nth): Section => {
    const { tokens, from, to } = blocks[at];
    const text: Section['text'] = (after, before) =>
      between(after?.to ?? to, before?.from ?? lineOfHeading(nth + 1));
    return {
      heading: tokens[1].content,
      line: from + 1,
      blocks: blocks.slice(at + 1, headings[nth + 1]),
      text,
      prose: (after, before) => renderMarkdown(unquoted(text(after, before), 'markdown')),
    };
  });
  const last = blocks.at(-1);
  return {
    lesson: renderMarkdown(unquoted(between(firstLine, lineOfHeading(0)), 'markdown')),
    sections,
    unclosedFenceLine: last && isUnclosedFence(last, lines) ? last.from + 1 : null,
  };
}

function topLevelBlocks(lines: string[], firstLine: number): Block[] {
  const blocks: Block[] = [];
  const tokens: Token[] = [];
  markdown.block.parse(lines.slice(firstLine).join('\n'), markdown, {}, tokens);
  for (const token of tokens) {
    if (token.level === 0 && token.map) {
      blocks.push({ tokens: [], from: token.map[0] + firstLine, to: token.map[1] + firstLine });
    }
    blocks.at(-1)?.tokens.push(token);
  }
  return blocks;
}

function isUnclosedFence({ tokens: [token], from, to }: Block, lines: string[]): boolean {
  if (token.type !== 'fence') return false;
  const closing = new RegExp(`^ {0,3}${token.markup[0]}{${token.markup.length},}[ \\t]*$`);
  return to - from < 2 || !closing.test(lines[to - 1]);
}
