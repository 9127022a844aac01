import type { Claim, SceneName, Source } from '$lib/cards/card';
import { sameContent } from '$lib/cards/same-content';
import { asProgram, isBareRust } from '$lib/cards/typed/syntax';
import { fenceWords, programFences, type Fence } from '$lib/formats/markdown-deck/fence';
import { printSlots } from '$lib/formats/markdown-deck/kinds/fix-card';
import {
  printSceneHeading,
  sceneParts,
  type ScenePart,
} from '$lib/formats/markdown-deck/kinds/scene-parts';
import { listAfter, readSlotted } from '$lib/formats/markdown-deck/kinds/slot-list';
import { parseCard } from '$lib/formats/markdown-deck/parse-card';
import { quoted, unquoted } from '$lib/formats/markdown-deck/quoted-text';
import { splitSections, type Block, type Section } from '$lib/formats/markdown-deck/section';
import { fenced } from '$lib/rendering/text-markdown';

// A card's Markdown is what the editor keeps. The form is a view of it, in fields.

export interface SlotFields {
  choices: string[];
  recommended: number;
}

export interface ProgramFields extends Source, Claim {
  /** Of a puzzle. */
  slots: SlotFields[];
  /** In a compiles card's scene with slots, `explanation` holds the choices and the cases. */
  hasCases: boolean;
  explanation: string;
}

export interface SceneFields {
  /** Absent in the main scene. */
  name?: SceneName;
  /** The text shown with the question, or a puzzle's goal. */
  intro: string;
  programs: ProgramFields[];
}

export interface Form {
  hasPuzzles: boolean;
  scenes: SceneFields[];
}

export function newProgram(hasPuzzles: boolean, text: string = ''): ProgramFields {
  const claim = { compiles: !hasPuzzles, codes: [] };
  return { text, edition: '2024', ...claim, slots: [], hasCases: false, explanation: '' };
}

/** Rust with nothing around it is the card's one program. */
export function withFence(markdown: string): string {
  return isBareRust(markdown) ? fenced(asProgram(markdown.trimEnd()), 'rust') : markdown;
}

/** Null where the fields could not hold all that the text says. */
export function readForm(typed: string, hasPuzzles: boolean): Form | null {
  const markdown = withFence(typed);
  const { sections, unclosedFenceLine } = splitSections(`## Card\n${markdown}`.split('\n'), 0);
  if (sections.length > 1 || unclosedFenceLine) return null;
  const [section] = sections;
  const report = (): void => {};
  const fences = programFences(section, '2024', report);
  const parts = sceneParts({ id: '', title: '', section, fences, report });
  if (hasPuzzles && parts.length > 1 && parts[0].section.blocks.length === 0) parts.shift();
  if (hasPuzzles && parts.some((part) => part.fences.length > 1)) return null;
  const scenes = parts.map(hasPuzzles ? readPuzzle : readScene);
  if (scenes.length === 1 && scenes[0].programs.length === 0)
    scenes[0].programs.push(newProgram(hasPuzzles));
  const form = { hasPuzzles, scenes };
  return saysTheSame(markdown, form) ? form : null;
}

export function printForm({ hasPuzzles, scenes }: Form): string {
  const blocks = scenes.flatMap(({ name, intro, programs }) => [
    name ? printSceneHeading(name) : '',
    printProse(intro),
    ...programs.flatMap((program) => [
      fenced(program.text, fenceWords(program)),
      printSlots(program.slots),
      program.hasCases
        ? program.explanation
        : printProse(program.explanation, hasPuzzles || /\$\d/.test(program.text)),
    ]),
  ]);
  return blocks.filter((block) => block.trim()).join('\n\n');
}

function readScene({ name, section, fences }: ScenePart): SceneFields {
  const [first] = fences;
  const hasCases = Boolean(
    name &&
    /\$\d/.test(first?.text ?? '') &&
    listAfter(first.block, section.blocks, 'ordered_list_open'),
  );
  const programs = fences.map((fence, at) => ({
    ...fieldsOf(fence),
    hasCases: hasCases && at === 0,
    explanation: proseIn(section, fence.block, fences[at + 1]?.block),
  }));
  return { name, intro: proseIn(section, undefined, first?.block), programs };
}

function readPuzzle(part: ScenePart): SceneFields {
  const { name, section, fences } = part;
  const [fence] = fences;
  if (!fence) return { name, intro: proseIn(section), programs: [newProgram(true)] };
  const read = readSlotted(fence, part, { maxCombinations: Infinity, hasGroups: false });
  const goal = [
    proseIn(section, undefined, fence.block),
    read ? proseIn(section, fence.block, read.list) : '',
  ];
  const program = {
    ...fieldsOf(fence),
    compiles: false,
    slots: read?.slots.map(({ choices, recommended }) => ({ choices, recommended })) ?? [],
    explanation: proseIn(section, read?.list ?? fence.block),
  };
  return { name, intro: goal.filter(Boolean).join('\n\n'), programs: [program] };
}

function fieldsOf({ text, edition, compiles, codes }: Fence): ProgramFields {
  return { ...newProgram(false, text), edition, compiles, codes };
}

function proseIn(section: Section, after?: Block, before?: Block): string {
  return unquoted(section.text(after, before), 'markdown')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

/** Text in a field stays in that field, even if it looks like a program, a heading or slots. */
function printProse(text: string, followsSlots: boolean = false): string {
  const shapesCard =
    /^ {0,3}(```|~~~|#{2,3}\s|-+\s*$)/m.test(text) ||
    (followsSlots && /^\s*\d+[.)]\s|^ {2}/.test(text));
  return shapesCard ? quoted(text, 'markdown') : text;
}

function saysTheSame(markdown: string, form: Form): boolean {
  const heading = `## Card {#card .${form.hasPuzzles ? 'fix' : 'compiles'}}\n`;
  const printed = printForm(form);
  const { cards } = parseCard(heading + markdown);
  if (cards.length > 0) return sameContent(cards, parseCard(heading + printed).cards);
  // It is not a card yet, so all that can be asked is that no word goes missing.
  const left = printed.match(/\w+/g) ?? ([] as string[]);
  return (markdown.match(/\w+/g) ?? []).every(
    (word) => left.includes(word) && left.splice(left.indexOf(word), 1),
  );
}
