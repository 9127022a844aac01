import type { Token } from 'markdown-it';
import { markdown } from '../../../rendering/markdown';
import { LIMITS } from '../../limits';
import type { Fence } from '../fence';
import type { Report } from '../problem';
import type { Block } from '../section';
import type { CardSource } from './card-source';

export interface SlotText {
  line: number;
  choices: string[];
  /** For each choice, the name of its group, or nothing. */
  groups: string[];
  recommended: number;
}

/** A program in order: fixed text, or the position of a slot. */
export type Piece = string | number;

export interface Slotted {
  pieces: Piece[];
  slots: SlotText[];
  list: Block;
}

export interface SlotRules {
  maxCombinations: number;
  hasGroups: boolean;
}

/** A fence's program, and the choices in the numbered list after it. Null if they do not fit. */
export function readSlotted(
  fence: Fence,
  { section, report }: CardSource,
  { maxCombinations, hasGroups }: SlotRules,
): Slotted | null {
  const list = listAfter(fence.block, section.blocks, 'ordered_list_open');
  const slots = (list ? listItems(list) : []).map(({ line, text }, at) => ({
    line,
    ...readChoices(text, hasGroups, (message) => report(line, `slot $${at + 1} ${message}`)),
  }));
  const pieces = fence.text
    .split(/\$(\d+)/)
    .map((piece, at): Piece => (at % 2 === 1 ? Number(piece) - 1 : piece));
  const isListed = reportUnmatched(pieces, slots, fence, report);

  const count = slots.reduce((product, slot) => product * slot.choices.length, 1);
  if (count > maxCombinations)
    report(section.line, `too many combinations: ${count}, and the limit is ${maxCombinations}`);
  if (!list || !isListed || count === 0 || count > maxCombinations) return null;
  const longest = slots.map(({ choices }) => Math.max(...choices.map(({ length }) => length)));
  const length = pieces.reduce<number>(
    (sum, piece) => sum + (typeof piece === 'string' ? piece.length : longest[piece] + 1),
    0,
  );
  if (length <= LIMITS.fixProgramLength && slots.length <= LIMITS.slots)
    return { pieces, slots, list };
  report(
    fence.line,
    `the program is too large: the limits are ${LIMITS.fixProgramLength} characters and ${LIMITS.slots} slots`,
  );
  return null;
}

export function listAfter(after: Block, blocks: Block[], type: string): Block | undefined {
  return blocks.find((block) => block.from >= after.to && block.tokens[0].type === type);
}

/** Each item's line, and its paragraphs as written. */
export function listItems(list: Block): { line: number; text: string }[] {
  const lineOf = ({ map }: Token): number => map?.[0] ?? 0;
  const items: { line: number; paragraphs: string[] }[] = [];
  for (const token of list.tokens) {
    if (token.type === 'list_item_open' && token.level === 1)
      items.push({ line: list.from + 1 + lineOf(token) - lineOf(list.tokens[0]), paragraphs: [] });
    if (token.type === 'inline') items.at(-1)?.paragraphs.push(token.content);
  }
  return items.map(({ line, paragraphs }) => ({ line, text: paragraphs.join('\n\n') }));
}

/** Returns whether every slot of the program is in the list. */
function reportUnmatched(
  pieces: Piece[],
  slots: SlotText[],
  fence: Fence,
  report: Report,
): boolean {
  const used = new Set(pieces.filter((piece) => typeof piece === 'number'));
  const unlisted = [...used].filter((slot) => !slots[slot]);
  for (const slot of unlisted.slice(0, LIMITS.slots)) {
    const linesBefore = pieces.slice(0, pieces.indexOf(slot)).join('').split('\n').length;
    report(
      fence.line + linesBefore,
      `slot $${slot + 1} has no choices: add them to the numbered list after the program`,
    );
  }
  slots.forEach(({ line }, slot) => {
    if (!used.has(slot)) report(line, `slot $${slot + 1} is not in the program`);
  });
  if (used.size === 0) report(fence.line, 'a fix card needs at least one slot, written $1');
  return unlisted.length === 0;
}

function readChoices(
  text: string,
  hasGroups: boolean,
  complain: (message: string) => void,
): Omit<SlotText, 'line'> {
  const choices: string[] = [];
  const groups: string[] = [];
  const listed = new Set<string>();
  const bold: number[] = [];
  let isBold = false;
  let group = '';
  const add = (choice: string): void => {
    if (listed.has(choice)) complain(`lists "${choice || 'nothing'}" twice`);
    if (isBold) bold.push(choices.length);
    choices.push(choice);
    groups.push(group);
    listed.add(choice);
  };
  for (const token of markdown.parseInline(text, {})[0].children ?? []) {
    if (token.type.startsWith('strong_')) isBold = token.type === 'strong_open';
    if (token.type === 'code_inline') add(token.content);
    if (token.type !== 'text') continue;
    for (const word of token.content.match(hasGroups ? /[^\s,;]+/g : /[^\s,]+/g) ?? []) {
      if (word === 'nothing') add('');
      else if (hasGroups && /^[\w-]+:$/.test(word)) group = word.slice(0, -1);
      else complain(`has the stray text "${word}": put each choice in backticks`);
    }
  }
  if (choices.length === 0) complain('has no choices');
  if (bold.length > 1) complain('has more than one bold choice');
  return { choices, groups, recommended: bold[0] ?? 0 };
}
