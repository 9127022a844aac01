import {
  childrenOf,
  isComment,
  isLiteralText,
  nameOf,
  type Node,
} from '../../../lib/cards/typed/syntax';
import type { Edit } from '../../rustc/suggestions';
import { signatureOf } from '../changes/lifetimes';
import { descendantsOf, holds, overlap, type Parsed, type Range } from '../parsed';
import { membersOf, type CrateIndex, type Import, type Item, type Module } from './crate-index';
import { edited, joined, removal, type Excerpt } from './excerpt';

export type Mark = Range & { file: string };

const STANDARD = ['std', 'core', 'alloc'];
/** A longer function that the error does not point into keeps only its signature. */
const LONGEST_KEPT_BODY = { lean: 2, full: 8 };
/** Their impls change what is borrowed, and code uses them without naming them. */
const SILENT_TRAITS = ['Drop', 'Deref', 'DerefMut', 'Index', 'IndexMut', 'Iterator'];
const MAX_ITEMS = 150;

/**
 * The marked items and all that they name, in one module. `crates` are those that a card may use.
 * A lean excerpt lacks the impls of most of std's traits: few errors need them, and they draw in much.
 */
export function gather(
  index: CrateIndex,
  marks: Mark[],
  crates: string[],
  extent: 'lean' | 'full',
): Excerpt {
  const marksIn = ({ file }: Module): Mark[] => marks.filter((mark) => mark.file === file);
  const isMarked = ({ module }: Item, node: Node): boolean =>
    marksIn(module).some((mark) => overlap(mark, node));
  const chosen = new Set(index.items.filter((item) => isMarked(item, item.node)));
  const names = new Map<string, Module>();

  /** What goes from an item: methods that nothing names, and long bodies. */
  const cutsIn = (item: Item): Edit[] => {
    const { node, module } = item;
    const list = node.getChild('DeclarationList');
    const isInherent = node.name === 'ImplItem' && !node.getChild('for');
    return (list ? membersOf(list) : [{ node, attributes: [] }]).flatMap((member) => {
      if (isMarked(item, member.node)) return [];
      if (isInherent && !names.has(nameOf(member.node, module.source.text) ?? '')) {
        const whole = member.attributes.length > 0 ? member.node.parent! : member.node;
        return removal(module.source.withSpaceBefore(whole));
      }
      return stubOf(member.node, module.source, LONGEST_KEPT_BODY[extent]) ?? [];
    });
  };

  for (let before = -1; names.size + chosen.size > before && chosen.size < MAX_ITEMS;) {
    before = names.size + chosen.size;
    for (const item of [...chosen]) {
      const { source } = item.module;
      const cuts = cutsIn(item).map(({ start, end }) => ({ from: start, to: end }));
      const left = descendantsOf(item.node, (node) => cuts.some((cut) => holds(cut, node)));
      for (const name of left
        .filter((node) => !node.firstChild)
        .flatMap((leaf) => [...source.namesIn(leaf)]))
        if (!names.has(name)) names.set(name, item.module);
    }
    for (const [name, module] of names) {
      const renamed = module.imports.find((one) => one.name === name && index.isLocal(one));
      const item = index.resolve(renamed?.path.at(-1) ?? name, module);
      if (item) chosen.add(item);
    }
    for (const item of index.items)
      if (isImplFor(item, chosen, index) && (extent === 'full' || isLeanImpl(item, index)))
        chosen.add(item);
  }

  // As in a file of one's own, the code in question comes last.
  const items = index.items
    .filter((item) => chosen.has(item))
    .sort((a, b) => Number(isMarked(a, a.node)) - Number(isMarked(b, b.node)));
  const uses = importsFor(items, names, index, crates).join('\n');
  const texts = items.map((item) => excerptOf(item, cutsIn(item), marksIn(item.module), index));
  return joined([...(uses ? [{ text: uses, kept: [] }] : []), ...texts], '\n\n');
}

/** Replaces a function's body of more than `lines` with `todo!()`. */
export function stubOf(item: Node, source: Parsed, lines: number): Edit | undefined {
  const body = item.name === 'FunctionItem' ? item.getChild('Block') : null;
  // The body decides what an `impl Trait` is.
  const isOpaque = signatureOf(item).some(
    ({ name, from }) => name === 'AbstractType' && from > (item.getChild('->')?.from ?? Infinity),
  );
  if (!body || isOpaque || source.textOf(body).split('\n').length - 2 <= lines) return undefined;
  return { start: body.from, end: body.to, text: '{ todo!() }' };
}

function isImplFor({ node, module }: Item, chosen: Set<Item>, index: CrateIndex): boolean {
  if (node.name !== 'ImplItem') return false;
  const local = signatureOf(node)
    .filter(({ name }) => name === 'TypeIdentifier')
    .flatMap((name) => index.resolve(module.source.textOf(name), module) ?? []);
  return local.length > 0 && local.every((item) => chosen.has(item));
}

function isLeanImpl({ node, module }: Item, index: CrateIndex): boolean {
  const implemented = node.getChild('for')?.prevSibling;
  const name =
    implemented && descendantsOf(implemented).find((one) => one.name === 'TypeIdentifier');
  const trait = name && module.source.textOf(name);
  return !trait || SILENT_TRAITS.includes(trait) || index.resolve(trait, module) !== undefined;
}

function importsFor(
  items: Item[],
  names: Map<string, Module>,
  index: CrateIndex,
  crates: string[],
): string[] {
  const roots = [...STANDARD, ...crates.map((crate) => crate.replaceAll('-', '_'))];
  const defined = new Set(items.map(({ name }) => name));
  const lines = new Map<string, string>();
  const add = ({ path, name }: Import): void => {
    const key = name === '*' || name === '_' ? path.join() : name;
    if (!lines.has(key) && !defined.has(name))
      lines.set(
        key,
        `use ${path.join('::').replace(/^alloc::/, 'std::')}${name === path.at(-1) ? '' : ` as ${name}`};`,
      );
  };
  for (const one of items.flatMap(({ module }) => module.imports)) {
    // A trait is used without being named, so all of std's stay until rustc has seen them go.
    if (roots.includes(one.path[0])) {
      if (STANDARD.includes(one.path[0]) || names.has(one.name) || /Ext$/.test(one.name)) add(one);
    } else if (index.isLocal(one)) {
      const path = one.path.filter((part) => !index.localRoots.has(part));
      const isNeeded = one.name === '*' ? defined.has(path[0]) : names.has(one.name);
      if (isNeeded && (path.length > 1 || (path.length === 1 && path[0] !== one.name)))
        add({ ...one, path });
    }
  }
  // These came through a glob from another module.
  for (const one of index.modules.flatMap(({ imports }) => imports))
    if (roots.includes(one.path[0]) && names.has(one.name)) add(one);
  return [...lines.values()];
}

/** An item without comments, `pub`, paths within the crate, or the indentation of its module. */
function excerptOf(
  { node, module, attributes }: Item,
  cuts: Edit[],
  marks: Mark[],
  index: CrateIndex,
): Excerpt {
  const { source } = module;
  const nodes = descendantsOf(node);
  const isForeign = (name: string): boolean =>
    module.imports.some((one) => one.name === name && !index.isLocal(one));
  let stripped = -1;
  const prefixes = nodes.flatMap((leaf) => {
    const name = leaf.firstChild ? '' : source.textOf(leaf);
    const isFirst = source.text[leaf.from - 1] !== ':' || stripped === leaf.from;
    if (!index.localRoots.has(name) || isForeign(name) || !isFirst) return [];
    if (!/^::\w/.test(source.text.slice(leaf.to, leaf.to + 3))) return [];
    return removal({ from: leaf.from, to: (stripped = leaf.to + 2) });
  });
  const noise = nodes.flatMap((one) => {
    if (isComment(one)) return removal(source.withSpaceBefore(one));
    return one.name === 'Vis' && one.nextSibling
      ? removal({ from: one.from, to: one.nextSibling.from })
      : [];
  });
  const indent = source.indentOf(node) ?? '';
  const literals = nodes.filter(isLiteralText);
  const indents = [...source.textOf(node).matchAll(new RegExp(`(?<=\n)${indent}`, 'g'))]
    .map(({ index }) => ({ from: node.from + index, to: node.from + index + indent.length }))
    .filter((range) => indent !== '' && !literals.some((literal) => holds(literal, range)));
  const around = [
    removal({ from: 0, to: node.from }),
    removal({ from: node.to, to: source.text.length }),
  ];
  const own = edited({ text: source.text, kept: marks.filter((mark) => holds(node, mark)) }, [
    ...around,
    ...cuts,
    ...prefixes,
    ...noise,
    ...indents.map(removal),
  ]);
  const derives = attributes.flatMap((attribute) => derivesIn(attribute, source));
  return derives.length > 0
    ? joined([{ text: `#[derive(${derives.join(', ')})]`, kept: [] }, own], '\n')
    : own;
}

const DERIVABLE = /^(Clone|Copy|Debug|Default|Hash|(Partial)?(Eq|Ord))$/;

function derivesIn(attribute: Node, source: Parsed): string[] {
  const [name, list] = childrenOf(attribute.getChild('MetaItem') ?? attribute);
  if (!list || source.textOf(name) !== 'derive') return [];
  return [...source.namesIn(list)].filter((one) => DERIVABLE.test(one));
}
