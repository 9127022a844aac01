import type { Claim, Program, Scene } from '../../../cards/card';
import { allAttempts } from '../../../cards/fix/attempt';
import { renderMarkdown } from '../../../rendering/markdown';
import { codeSpan } from '../../../rendering/text-markdown';
import { LIMITS } from '../../limits';
import { claimedProgram } from '../../program';
import type { Fence } from '../fence';
import type { Report } from '../problem';
import type { CardSource } from './card-source';
import { listAfter, listItems, readSlotted, type Piece, type SlotText } from './slot-list';

const CASE = /^([\w\s,-]+):\s*(compiles|fails|skip|E\d{4}(?:[\s,]+E\d{4})*)\.(?:\s+|$)/;
const ANY_GROUP = 'otherwise';

/** What the author says of the combinations whose choices are in the named groups. */
interface Case {
  line: number;
  groups: string[];
  /** Null for combinations that are left out. */
  claim: Claim | null;
  explanation: string;
}

/** The programs of a scene that is one program with slots, and what they were made from. */
export function readSlottedScene(
  fence: Fence,
  source: CardSource,
): { programs: Program[]; slotted: Scene['slotted'] } | null {
  const { section, report } = source;
  const rules = { maxCombinations: LIMITS.sceneCombinations, hasGroups: true };
  const read = readSlotted(fence, source, rules);
  if (!read) return null;
  const { pieces, slots, list } = read;
  const caseList = listAfter(list, section.blocks, 'bullet_list_open');
  if (!fence.compiles)
    report(fence.line, 'in a scene with slots the cases make the claims: write ```rust');
  const stray = section.blocks.find(
    (block) => block.from >= fence.block.to && block !== list && block !== caseList,
  );
  if (stray) report(stray.from + 1, 'only the choices and the cases follow a program with slots');
  const cases = (caseList ? listItems(caseList) : []).flatMap((item) =>
    readCase(item, slots, report),
  );

  const used = new Set<Case>();
  const uncovered: string[][] = [];
  const programs = allAttempts({ slots }).flatMap((choices) => {
    const filling = slots.map((slot, at) => slot.choices[choices[at]]);
    const match = cases.find((one) => covers(one, slots, choices));
    if (match) used.add(match);
    else uncovered.push(filling);
    if (!match?.claim) return [];
    const explanation = renderMarkdown(explained(match.explanation, filling));
    const text = filled(pieces, filling);
    return {
      ...claimedProgram({ ...match.claim, text, edition: fence.edition, explanation }),
      choices,
    };
  });
  if (uncovered.length > 0) {
    const others = uncovered.length > 1 ? `, and ${uncovered.length - 1} more` : '';
    report(list.from + 1, `no case covers ${describeFilling(uncovered[0])}${others}`);
  } else if (programs.length === 0) report(fence.line, 'every combination is skipped');
  for (const one of cases)
    if (!used.has(one)) report(one.line, 'earlier cases leave nothing for this one');

  const { text, edition } = fence;
  const markdown = section.text(fence.block).trim();
  return {
    programs,
    slotted: { text, edition, slots: slots.map(({ choices }) => choices), markdown },
  };
}

export function describeFilling(filling: string[]): string {
  return filling.map((choice, at) => `$${at + 1} = ${choice || '(nothing)'}`).join('  |  ');
}

function readCase(
  { line, text }: { line: number; text: string },
  slots: SlotText[],
  report: Report,
): Case | [] {
  const [head, names, verdict] = CASE.exec(text) ?? [];
  if (!head) {
    report(
      line,
      'a case reads "groups: claim. Why.", and a claim is compiles, fails, skip or codes',
    );
    return [];
  }
  const groups = names.split(/[\s,]+/).filter((name) => name && name !== ANY_GROUP);
  for (const name of groups) {
    const holders = slots.filter((slot) => slot.groups.includes(name)).length;
    if (holders !== 1)
      report(line, `${holders ? 'two slots have a' : 'no slot has a'} group "${name}"`);
  }
  const codes = [...new Set(verdict.match(/E\d{4}/g))].sort();
  const claim = verdict === 'skip' ? null : { compiles: verdict === 'compiles', codes };
  return { line, groups, claim, explanation: text.slice(head.length) };
}

/** A slot none of whose groups is named may hold anything. */
function covers({ groups }: Case, slots: SlotText[], choices: number[]): boolean {
  return slots.every(
    (slot, at) =>
      groups.includes(slot.groups[choices[at]]) || !slot.groups.some((one) => groups.includes(one)),
  );
}

/** A line that holds only empty slots goes, since a gap would show where the slots are. */
function filled(pieces: Piece[], filling: string[]): string {
  const GAP = '\0';
  return pieces
    .map((piece) => (typeof piece === 'string' ? piece : filling[piece] || GAP))
    .join('')
    .split('\n')
    .filter((line) => !line.includes(GAP) || line.replaceAll(GAP, '').trim() !== '')
    .map((line) => (line.includes(GAP) ? line.replaceAll(GAP, '').trimEnd() : line))
    .join('\n');
}

/** Fills the slots that an explanation names in backticks. */
function explained(markdown: string, filling: string[]): string {
  return markdown.replace(/`([^`]*)`/g, (whole, code: string) => {
    if (!/\$\d/.test(code)) return whole;
    const text = code.replace(/\$(\d+)/g, (mark, number) => filling[number - 1] ?? mark).trim();
    return text ? codeSpan(text) : 'nothing';
  });
}
