import type { Code, FixCard, Puzzle } from '../../../cards/card';
import { MAX_COMBINATIONS } from '../../../cards/fix/attempt';
import { puzzlesOf } from '../../../cards/fix/puzzles';
import { highlightRust } from '../../../rendering/highlight';
import { renderInlineMarkdown } from '../../../rendering/markdown';
import { codeSpan, fenced } from '../../../rendering/text-markdown';
import { fenceWords } from '../fence';
import { printHeading } from '../heading';
import type { CardSource, Layout, PrintProse } from './card-source';
import { printSceneHeading, sceneParts, type ScenePart } from './scene-parts';
import { readSlotted, type Piece, type SlotText } from './slot-list';

export function readFixCard(source: CardSource): FixCard | null {
  const parts = sceneParts(source);
  if (parts.length > 1 && parts[0].section.blocks.length === 0) parts.shift();
  const puzzles = parts.flatMap((part) => readPuzzle(part) ?? []);
  if (puzzles.length < parts.length) return null;
  const [first, ...morePuzzles] = puzzles;
  return {
    kind: 'fix',
    id: source.id,
    title: renderInlineMarkdown(source.title),
    ...first,
    ...(morePuzzles.length > 0 && { morePuzzles }),
    checkedBy: null,
  };
}

function readPuzzle(part: ScenePart): Puzzle | null {
  const { name, section, fences, report } = part;
  if (fences.length !== 1) {
    report(
      fences[1]?.line ?? section.line,
      'a fix card needs exactly one ```rust program; mark illustrations "rust,ignore", and start a further puzzle with "### Scene: title {#id}"',
    );
    return null;
  }
  const [fence] = fences;
  const read = readSlotted(fence, part, { maxCombinations: MAX_COMBINATIONS, hasGroups: false });
  if (!read) return null;
  const { pieces, slots, list } = read;
  if (slots.every((slot) => slot.recommended === 0)) {
    report(list.from + 1, 'the recommended fix is the broken start: put a later choice in bold');
  }

  const goal = [section.prose(undefined, fence.block), section.prose(fence.block, list)];
  return {
    ...(name && { scene: name }),
    goal: {
      html: goal.map((part) => part.html).join(''),
      markdown: goal.flatMap((part) => part.markdown || []).join('\n\n'),
    },
    edition: fence.edition,
    ...colourTemplate(pieces, slots),
    codes: fence.codes,
    errors: [],
    outcomes: [],
    explanation: section.prose(list),
  };
}

/** A fragment does not parse alone, so each choice is coloured in place in the whole program. */
function colourTemplate(pieces: Piece[], slots: SlotText[]): Pick<FixCard, 'template' | 'slots'> {
  const colourWith = (changedSlot: number, choice: string): Code[] => {
    const texts = pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      return piece === changedSlot ? choice : slots[piece].choices[0];
    });
    const { colours } = highlightRust(texts.join(''));
    let offset = 0;
    return texts.map((text) => ({ text, colours: colours.slice(offset, (offset += text.length)) }));
  };
  const start = colourWith(-1, '');
  return {
    template: pieces.map((piece, at) => (typeof piece === 'number' ? piece : start[at])),
    slots: slots.map(({ choices, recommended }, slot) => ({
      choices: choices.map((choice) => colourWith(slot, choice)[pieces.indexOf(slot)]),
      recommended,
    })),
  };
}

export function fixLayouts(card: FixCard, print: PrintProse): Layout[] {
  const puzzles = puzzlesOf(card).flatMap((puzzle) => [
    puzzle.scene ? printSceneHeading(puzzle.scene) : '',
    print(puzzle.goal),
    ...puzzleBlocks(puzzle),
    print(puzzle.explanation),
  ]);
  return [[printHeading(card.title.markdown ?? '', card), ...puzzles]];
}

function puzzleBlocks(puzzle: Puzzle): string[] {
  const pieces = puzzle.template.map((piece) =>
    typeof piece === 'number' ? `$${piece + 1}` : piece.text,
  );
  const slots = puzzle.slots.map(({ choices, recommended }) => ({
    choices: choices.map(({ text }) => text),
    recommended,
  }));
  return [fenced(pieces.join(''), fenceWords({ ...puzzle, compiles: false })), printSlots(slots)];
}

export function printSlots(slots: Pick<SlotText, 'choices' | 'recommended'>[]): string {
  const lines = slots.map(({ choices, recommended }, slot) => {
    const printed = choices.map((text, at) => {
      const choice = text === '' ? 'nothing' : codeSpan(text);
      return at === recommended && at > 0 ? `**${choice}**` : choice;
    });
    return `${slot + 1}. ${printed.join(', ')}`;
  });
  return lines.join('\n');
}
