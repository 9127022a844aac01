import {
  childrenOf,
  isComment,
  isItem,
  nameOf,
  statementsOf,
  type Node,
} from '../../../lib/cards/typed/syntax';
import type { Edit } from '../../rustc/suggestions';
import { isTail } from '../changes/order';
import { holds, overlap, Parsed, type Range } from '../parsed';
import { removal, type Excerpt } from './excerpt';
import { stubOf } from './gather';

/** A part that might go, and the edits that take it out. */
export interface Cut extends Range {
  edits: Edit[];
  /** A statement or an item that goes whole. */
  node?: Node;
}

const LISTED = [
  ...['FieldDeclaration', 'EnumVariant', 'Parameter', 'MatchArm'],
  ...['FieldInitializer', 'ShorthandFieldInitializer'],
];

/** Every cut that leaves what the error points at, the largest first. */
export function cutsOf({ text, kept }: Excerpt): Cut[] {
  const program = new Parsed(text);
  const cut = ({ from, to }: Range, ...edits: Edit[]): Cut => ({ from, to, edits });
  const isFree = (range: Range): boolean => !kept.some((one) => overlap(one, range));
  const cuts = program.nodes.flatMap((node): Cut[] => {
    if (!node.parent) return [];
    if (!isFree(node)) return unwrapping(node, program, kept);
    const gone = { ...cut(node, removal(program.withSpaceBefore(node))), node };
    if (node.name === 'Attribute' || node.name === 'WhereClause')
      return [withoutAttribute(node, program)];
    if (LISTED.includes(node.name)) return [cut(node, ...withoutListed(node, program))];
    if (isItem(node)) {
      const stub = stubOf(node, program, 2);
      const whole = node.parent.name === 'AttributeItem' ? [] : [gone];
      return [...whole, ...(stub ? [cut({ from: stub.start, to: stub.end }, stub)] : [])];
    }
    if (node.parent.name !== 'Block' || isComment(node) || ['{', '}'].includes(node.name))
      return [];
    const isValue =
      node.name !== 'EmptyStatement' && isTail(node) && !program.textOf(node).startsWith('todo!');
    return isValue
      ? [gone, cut(node, { start: node.from, end: node.to, text: 'todo!()' })]
      : [gone];
  });
  return cuts.sort((a, b) => b.to - b.from - (a.to - a.from));
}

/** It takes away a name that the rest uses, so there is no need to ask rustc. */
export function isDoomed({ node }: Cut, program: Parsed): boolean {
  if (!node || node.parent?.name === 'DeclarationList' || node.name === 'LetDeclaration')
    return false;
  const imported = node.name === 'UseDeclaration' && [...program.namesIn(node)].at(-1);
  const name = imported || nameOf(node, program.text);
  return program.nodes.some(
    (other) =>
      /^(Type|Scope)Identifier$/.test(other.name) &&
      !holds(node, other) &&
      program.textOf(other) === name,
  );
}

function withoutAttribute(node: Node, program: Parsed): Cut {
  const { from, to } = node;
  const range =
    node.name === 'Attribute'
      ? { from: program.text.lastIndexOf('#', from), to: node.nextSibling?.from ?? to }
      : program.withSpaceBefore(node);
  return { from, to, edits: [removal(range)] };
}

/** With its comma. A field goes from the places that fill it too. */
function withoutListed(node: Node, program: Parsed): Edit[] {
  const withComma = (one: Node): Edit => {
    const [before, after] = [one.prevSibling, one.nextSibling];
    if (after?.name !== ',')
      return removal(
        before?.name === ',' ? { from: before.from, to: one.to } : program.withSpaceBefore(one),
      );
    const next = after.nextSibling;
    const isFirstOfLine = program.indentOf(one) === null && before?.name !== ',' && next;
    return removal(
      isFirstOfLine
        ? { from: one.from, to: next.from }
        : program.withSpaceBefore({ from: one.from, to: after.to }),
    );
  };
  const name =
    node.name === 'FieldDeclaration' && program.textOf(node.getChild('FieldIdentifier') ?? node);
  const fillers = program
    .named('FieldInitializer', 'ShorthandFieldInitializer')
    .filter((one) => program.textOf(one.firstChild ?? one) === name);
  return [node, ...fillers].map(withComma);
}

/** Takes away an `if`, a loop or a block around the marked statements, and keeps what it holds. */
function unwrapping(node: Node, program: Parsed, kept: Range[]): Cut[] {
  const wrapper = node.name === 'ExpressionStatement' ? node.firstChild! : null;
  if (!wrapper || !/^(If|For|While|Loop)Expression$/.test(wrapper.name)) return [];
  const marks = kept.filter((one) => overlap(one, node));
  const block = childrenOf(wrapper).find(
    (child) =>
      child.name === 'Block' && marks.every((mark) => holds(child, mark) && mark.to < child.to),
  );
  const inner = block ? statementsOf(block) : [];
  if (inner.length === 0) return [];
  const [from, to] = [inner[0].from, inner.at(-1)!.to];
  const extra = (program.indentOf(inner[0]) ?? '').slice((program.indentOf(node) ?? '').length);
  const indents = extra
    ? [...program.textOf({ from, to }).matchAll(new RegExp(`(?<=\n)${extra}`, 'g'))]
    : [];
  const edits = [
    removal({ from: node.from, to: from }),
    ...indents.map(({ index }) => removal({ from: from + index, to: from + index + extra.length })),
    removal({ from: to, to: node.to }),
  ];
  return [{ from: node.from, to: from, edits }];
}
