import type { BasicCard, Card, ClozeCard, FixCard, Program, Prose } from '../../cards/card';
import { sameContent } from '../../cards/same-content';
import { plainText } from '../../rendering/plain-text';
import { codeSpan, fenced, textAsMarkdown } from '../../rendering/text-markdown';
import { printHeading } from './heading';
import { parseCard } from './parse-card';
import { quoted } from './quoted-text';

type PrintProse = (prose: Prose) => string;

const LABEL_LENGTH = 60;

const asWritten: PrintProse = ({ html, markdown }) => markdown ?? (html && quoted(html, 'html'));
const asQuoted: PrintProse = (prose) =>
  prose.markdown ? quoted(prose.markdown, 'markdown') : asWritten(prose);

/** A card in our Markdown, in the plainest form that `parseCard` reads back as the same card. */
export function printCard(card: Card): string {
  const forms = [asWritten, asQuoted].flatMap((print) => layouts(card, print));
  const texts = forms.map((blocks) => `${blocks.filter(Boolean).join('\n\n')}\n`);
  const readsBack = (text: string): boolean => {
    const { cards } = parseCard(text, card);
    return cards.length === 1 && sameContent(cards[0], card);
  };
  return texts.find((text, at) => at === texts.length - 1 || readsBack(text)) ?? '';
}

/** Ways to lay the card out as blocks of text, the plainest first. */
function layouts(card: Card, print: PrintProse): string[][] {
  const heading = (title: string | undefined): string => printHeading(title ?? '', card);
  switch (card.kind) {
    case 'basic':
      return [
        ...asHeading(card.front).map((title) => [heading(title), print(card.back)]),
        spelledOut(card, print),
      ];
    case 'cloze': {
      // The Markdown of a cloze card is one text with gaps, which its front keeps.
      const isOneText = card.front.markdown !== undefined && card.back.markdown === undefined;
      if (!isOneText) return [spelledOut(card, print)];
      const rendered = spelledOut({ ...card, front: { html: card.front.html } }, print);
      const gapped = [heading(label(card.front)), print(card.front)];
      return print === asWritten ? [gapped] : [gapped, rendered];
    }
    case 'choice': {
      const options = card.options.map(({ text, right }) => printOption(print(text), right));
      const rest = [options.join('\n'), print(card.explanation)];
      return [
        ...asHeading(card.prompt).map((title) => [heading(title), ...rest]),
        [heading(label(card.prompt)), '### Front', print(card.prompt), ...rest],
      ];
    }
    case 'compiles': {
      const programs = card.programs.flatMap((program) => [
        fenced(program.code.text, fenceWords(program)),
        print(program.explanation),
      ]);
      return [[heading(card.title.markdown), print(card.prompt), ...programs]];
    }
    case 'fix':
      return [
        [
          heading(card.title.markdown),
          print(card.goal),
          ...fixBlocks(card),
          print(card.explanation),
        ],
      ];
  }
}

function spelledOut(card: BasicCard | ClozeCard, print: PrintProse): string[] {
  const heading = printHeading(label(card.front), card);
  return [heading, '### Front', print(card.front), '### Back', print(card.back)];
}

function asHeading({ markdown }: Prose): string[] {
  return markdown && !markdown.includes('\n') ? [markdown] : [];
}

/** A heading that only names the card. */
function label({ html }: Prose): string {
  const characters = [
    ...plainText(html)
      .slice(0, 1000)
      .replace(/[\s{}]+/g, ' ')
      .trim(),
  ];
  const cut = characters.length > LABEL_LENGTH ? '…' : '';
  const text = textAsMarkdown(characters.slice(0, LABEL_LENGTH).join('') + cut);
  return text === '' || text.includes('\n') ? 'Card' : text;
}

function printOption(text: string, right: boolean): string {
  const indented = `${text.includes('\n') ? '\n' : ' '}${text}`.replace(/\n(?!\n)/g, '\n  ');
  return `- [${right ? 'x' : ' '}]${indented}`;
}

function fenceWords({
  compiles,
  codes,
  edition,
}: Pick<Program, 'compiles' | 'codes' | 'edition'>): string {
  const claim = compiles ? [] : ['compile_fail', ...codes];
  return ['rust', ...claim, ...(edition === '2024' ? [] : [`edition${edition}`])].join(',');
}

function fixBlocks(card: FixCard): string[] {
  const pieces = card.template.map((piece) =>
    typeof piece === 'number' ? `$${piece + 1}` : piece.text,
  );
  const slots = card.slots.map(({ choices, recommended }, slot) => {
    const printed = choices.map(({ text }, at) => {
      const choice = text === '' ? 'nothing' : codeSpan(text);
      return at === recommended && at > 0 ? `**${choice}**` : choice;
    });
    return `${slot + 1}. ${printed.join(', ')}`;
  });
  return [fenced(pieces.join(''), fenceWords({ ...card, compiles: false })), slots.join('\n')];
}
