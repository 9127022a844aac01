import type { Token } from 'markdown-it';
import { markdown } from '../../../rendering/markdown';
import type { Report } from '../problem';
import type { Block } from '../section';

export interface SlotText {
  line: number;
  choices: string[];
  recommended: number;
}

export function readSlotList(list: Block, report: Report): SlotText[] {
  const [opening] = list.tokens;
  const items: { line: number; inline: Token[] }[] = [];
  for (const token of list.tokens) {
    if (token.type === 'list_item_open' && token.level === 1) {
      items.push({
        line: list.from + 1 + (token.map?.[0] ?? 0) - (opening.map?.[0] ?? 0),
        inline: [],
      });
    }
    if (token.type !== 'inline') continue;
    for (const child of markdown.parseInline(token.content, {})[0].children ?? [])
      items.at(-1)?.inline.push(child);
  }
  return items.map(({ line, inline }, at) => ({
    line,
    ...readChoices(inline, (message) => report(line, `slot $${at + 1} ${message}`)),
  }));
}

function readChoices(inline: Token[], complain: (message: string) => void): Omit<SlotText, 'line'> {
  const choices: string[] = [];
  const listed = new Set<string>();
  const bold: number[] = [];
  let isBold = false;
  const add = (choice: string): void => {
    if (listed.has(choice)) complain(`lists "${choice || 'nothing'}" twice`);
    if (isBold) bold.push(choices.length);
    choices.push(choice);
    listed.add(choice);
  };
  for (const token of inline) {
    if (token.type.startsWith('strong_')) isBold = token.type === 'strong_open';
    if (token.type === 'code_inline') add(token.content);
    if (token.type !== 'text') continue;
    for (const word of token.content.match(/[^\s,]+/g) ?? []) {
      if (word === 'nothing') add('');
      else complain(`has the stray text "${word}": put each choice in backticks`);
    }
  }
  if (choices.length === 0) complain('has no choices');
  if (bold.length > 1) complain('has more than one bold choice');
  return { choices, recommended: bold[0] ?? 0 };
}
