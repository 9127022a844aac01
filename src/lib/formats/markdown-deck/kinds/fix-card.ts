import { MAX_COMBINATIONS } from '../../../cards/fix/attempt';
import type { Code, FixCard } from '../../../cards/card';
import { LIMITS } from '../../limits';
import { highlightRust } from '../../../rendering/highlight';
import { renderInlineMarkdown } from '../../../rendering/markdown';
import type { CardSource } from './card-source';
import { readSlotList, type SlotText } from './slot-list';

type Piece = string | number;

export function readFixCard({ id, title, section, fences, report }: CardSource): FixCard | null {
  if (fences.length !== 1) {
    const message =
      'a fix card needs exactly one ```rust program; mark illustrations "rust,ignore"';
    report(fences[1]?.line ?? section.line, message);
    return null;
  }
  const [fence] = fences;
  const list = section.blocks.find(
    (block) => block.from >= fence.block.to && block.tokens[0].type === 'ordered_list_open',
  );
  const slots = list ? readSlotList(list, report) : [];
  const pieces = fence.text
    .split(/\$(\d+)/)
    .map((piece, at): Piece => (at % 2 === 1 ? Number(piece) - 1 : piece));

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

  const count = slots.reduce((product, slot) => product * slot.choices.length, 1);
  if (count > MAX_COMBINATIONS) {
    report(section.line, `too many combinations: ${count}, and the limit is ${MAX_COMBINATIONS}`);
  }
  if (!list || unlisted.length > 0 || count === 0 || count > MAX_COMBINATIONS) return null;
  const longest = slots.map(({ choices }) => Math.max(...choices.map(({ length }) => length)));
  const length = pieces.reduce<number>(
    (sum, piece) => sum + (typeof piece === 'string' ? piece.length : longest[piece] + 1),
    0,
  );
  if (length > LIMITS.fixProgramLength || slots.length > LIMITS.slots) {
    report(
      fence.line,
      `the program is too large: the limits are ${LIMITS.fixProgramLength} characters and ${LIMITS.slots} slots`,
    );
    return null;
  }
  if (slots.every((slot) => slot.recommended === 0)) {
    report(list.from + 1, 'the recommended fix is the broken start: put a later choice in bold');
  }

  const goal = [section.prose(undefined, fence.block), section.prose(fence.block, list)];
  return {
    kind: 'fix',
    id,
    title: renderInlineMarkdown(title),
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
    checkedBy: null,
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
