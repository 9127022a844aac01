import type { ChoiceCard } from '../../../cards/card';
import { renderMarkdown } from '../../../rendering/markdown';
import { isSideHeading } from './basic-card';
import { asHeading, label, printHeading } from '../heading';
import type { CardSource, Layout, PrintProse } from './card-source';
import { unquoted } from '../quoted-text';
import type { Block, Section } from '../section';

const BOX = /^\s*[-*+] +\[([ xX])\](?: |$)/;

export function readChoiceCard({ id, title, section, report }: CardSource): ChoiceCard | null {
  const list = section.blocks.find(
    (block) => block.tokens[0].type === 'bullet_list_open' && BOX.test(linesOf(block, section)[0]),
  );
  if (!list) {
    report(section.line, 'a choice card needs a list of options: "- [x] right" and "- [ ] wrong"');
    return null;
  }
  const lines = linesOf(list, section);
  const listStart = list.tokens[0].map?.[0] ?? 0;
  const items = list.tokens.filter(({ type, level }) => type === 'list_item_open' && level === 1);
  const options = items.map(({ map }) => {
    const [from, to] = (map ?? [0, 0]).map((line) => line - listStart);
    const box = BOX.exec(lines[from]);
    const rest = lines.slice(from + 1, to).map((line) => line.replace(/^ {1,2}/, ''));
    const written = [lines[from].slice(box?.[0].length), ...rest].join('\n');
    const text = renderMarkdown(unquoted(written, 'markdown'));
    if (!box) report(list.from + from + 1, 'an option starts with "[x]" or "[ ]"');
    else if (text.html === '') report(list.from + from + 1, 'the option is empty');
    return { text, right: box?.[1] !== ' ' };
  });
  if (!options.some(({ right }) => right))
    report(list.from + 1, 'no option is right: mark one with "[x]"');

  const [first] = section.blocks;
  const prompt = isSideHeading(first, 'front')
    ? section.prose(first, list)
    : renderMarkdown(`${title}\n\n${section.prose(undefined, list).markdown}`);
  return { kind: 'choice', id, prompt, options, explanation: section.prose(list) };
}

function linesOf(block: Block, section: Section): string[] {
  return section.text({ ...block, to: block.from }, { ...block, from: block.to }).split('\n');
}

export function choiceLayouts(card: ChoiceCard, print: PrintProse): Layout[] {
  const options = card.options.map(({ text, right }) => printOption(print(text), right));
  const rest = [options.join('\n'), print(card.explanation)];
  return [
    ...asHeading(card.prompt).map((title) => [printHeading(title, card), ...rest]),
    [printHeading(label(card.prompt), card), '### Front', print(card.prompt), ...rest],
  ];
}

function printOption(text: string, right: boolean): string {
  const indented = `${text.includes('\n') ? '\n' : ' '}${text}`.replace(/\n(?!\n)/g, '\n  ');
  return `- [${right ? 'x' : ' '}]${indented}`;
}
