import type { CardKind, Edition } from '../../lib/cards/card';
import { addedLines } from '../../lib/cards/compiles/twin';
import { errorCodes, type Diagnostic } from '../../lib/cards/diagnostic';
import { fenceWords } from '../../lib/formats/markdown-deck/fence';
import { printSlots } from '../../lib/formats/markdown-deck/kinds/fix-card';
import { fenced, textAsMarkdown } from '../../lib/rendering/text-markdown';
import type { Candidate } from './changes/table';
import type { DraftPuzzle } from './puzzle';

// Every sentence on a drafted card is rustc's, or says only what rustc was seen to do.

export interface Failing {
  id: string;
  edition: Edition;
  /** The edition that a fence means if it names none. */
  deckEdition: Edition;
  text: string;
  errors: Diagnostic[];
}

const EXPLAINED_ERRORS = 3;

export function fixCardText(failing: Failing, puzzle: DraftPuzzle, { advice }: Candidate): string {
  return card(failing, 'fix', [
    'Make it compile.',
    program(puzzle.text, failing, false),
    printSlots(puzzle.slots),
    explanation(failing.errors),
    advice ? `rustc's advice: ${quote(advice)}.` : '',
  ]);
}

export function compilesCardText(
  failing: Failing,
  twin?: Pick<Candidate, 'text' | 'advice'>,
): string {
  const own = [program(failing.text, failing, false), explanation(failing.errors)];
  if (!twin) return card(failing, 'compiles', own);
  const lines = addedLines({ text: failing.text, colours: '' }, { text: twin.text, colours: '' });
  const where =
    lines.length > 0 ? ` with line${lines.length > 1 ? 's' : ''} ${lines.join(', ')} as here` : '';
  return card(failing, 'compiles', [
    ...own,
    program(twin.text, failing, true),
    `rustc accepts it${where}. Of its twin it says: ${quote(failing.errors[0].message)}.`,
    twin.advice ? `This follows its advice: ${quote(twin.advice)}.` : '',
  ]);
}

function card({ id, errors }: Failing, kind: CardKind, blocks: string[]): string {
  const title = quote(errors[0].message).replace(/^[a-z]/, (letter) => letter.toUpperCase());
  return `${[`## ${title} {#${id} .${kind}}`, ...blocks].filter(Boolean).join('\n\n')}\n`;
}

function program(
  text: string,
  { edition, deckEdition, errors }: Failing,
  compiles: boolean,
): string {
  const words = fenceWords({
    compiles,
    codes: compiles ? [] : errorCodes(errors),
    edition: '2024',
  });
  return fenced(text, edition === deckEdition ? words : `${words},edition${edition}`);
}

function explanation(errors: Diagnostic[]): string {
  const explained = errors.slice(0, EXPLAINED_ERRORS).flatMap(({ message, spans, notes }) => {
    const labels = spans
      .filter(({ label }) => label !== '')
      .sort((a, b) => a.line - b.line || a.column - b.column)
      .map(({ line, label }) => `- Line ${line}: ${quote(label)}`);
    const remarks = notes
      .filter(({ level, spans }) => level === 'note' || (level === 'help' && spans.length === 0))
      .map(
        ({ message, spans }) =>
          `- ${spans[0] ? `Line ${spans[0].line}` : 'Note'}: ${quote(message)}`,
      );
    return [`rustc says: ${quote(message)}.`, [...labels, ...remarks.slice(0, 2)].join('\n')];
  });
  return explained.filter(Boolean).join('\n\n');
}

function quote(message: string): string {
  // The "x" keeps a message that starts like Rust from being set as a block of code.
  return textAsMarkdown(`x ${message.replace(/\s+/g, ' ').replace(/[.:]$/, '')}`).slice(2);
}
