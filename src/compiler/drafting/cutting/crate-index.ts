import { childrenOf, isComment, isItem, nameOf, type Node } from '../../../lib/cards/typed/syntax';
import { Parsed } from '../parsed';

export interface SourceFile {
  path: string;
  text: string;
}

export interface Module {
  /** The last part of its path. */
  name: string;
  file: string;
  source: Parsed;
  imports: Import[];
}

/** One name of a `use`. */
export interface Import {
  path: string[];
  /** `*` for a glob. */
  name: string;
}

export interface Item {
  module: Module;
  node: Node;
  /** An impl has none. */
  name: string | undefined;
  attributes: Node[];
}

/** Every item of a crate, whatever module it is in. */
export class CrateIndex {
  readonly modules: Module[] = [];
  readonly items: Item[] = [];
  /** What a path within the crate may start with. */
  readonly localRoots: Set<string>;

  /** `ownNames` are those by which a binary reaches the package's library. */
  constructor(files: SourceFile[], ownNames: string[] = []) {
    for (const { path, text } of files) {
      const [folder, stem] = ['', ...path.replace(/\.rs$/, '').split(/[\\/]/)].slice(-2);
      const source = new Parsed(text);
      this.add(source.nodes[0], { name: stem === 'mod' ? folder : stem, file: path, source });
    }
    const declared = this.modules.flatMap(({ source }) =>
      source.named('ModItem').flatMap((item) => nameOf(item, source.text) ?? []),
    );
    this.localRoots = new Set(['crate', 'super', 'self', ...ownNames, ...declared]);
  }

  isLocal({ path }: Import): boolean {
    return this.localRoots.has(path[0]) || this.items.some(({ name }) => name === path[0]);
  }

  /** The item that a module most likely means by a name. A wrong guess shows as another error. */
  resolve(name: string, from: Module): Item | undefined {
    const named = this.items.filter((item) => item.name === name);
    const own = named.find(({ module }) => module === from);
    const imported = from.imports.find((one) => one.name === name);
    if (own || (imported && !this.isLocal(imported))) return own;
    return named.find(({ module }) => module.name === imported?.path.at(-2)) ?? named[0];
  }

  private add(parent: Node, place: Omit<Module, 'imports'>): void {
    const module: Module = { ...place, imports: [] };
    const { source } = module;
    this.modules.push(module);
    for (const { node, attributes } of membersOf(parent)) {
      const name = nameOf(node, source.text);
      const body = node.getChild('DeclarationList');
      if (
        attributes.some((one) => /^\[(cfg\(test\)|test)/.test(source.textOf(one).replace('#', '')))
      )
        continue;
      if (node.name === 'UseDeclaration')
        module.imports.push(...importsIn(node.lastChild!.prevSibling!, [], source));
      else if (node.name !== 'ModItem') this.items.push({ module, node, name, attributes });
      else if (body) this.add(body, { ...place, name: name ?? '' });
    }
  }
}

/** The items of a file, a module or an impl. */
export function membersOf(parent: Node): Pick<Item, 'node' | 'attributes'>[] {
  return childrenOf(parent).flatMap((child) => {
    const node = child.name === 'AttributeItem' ? child.lastChild! : child;
    return isItem(node)
      ? { node, attributes: child === node ? [] : child.getChildren('Attribute') }
      : [];
  });
}

function importsIn(tree: Node, prefix: string[], source: Parsed): Import[] {
  const segments = (from: number, to: number): string[] =>
    source
      .textOf({ from, to })
      .split('::')
      .flatMap((part) => part.trim() || []);
  const list = tree.name === 'UseList' ? tree : tree.getChild('UseList');
  if (list) {
    const path = [...prefix, ...segments(tree.from, list.from)];
    return childrenOf(list)
      .filter((child) => !isComment(child) && !['{', '}', ','].includes(child.name))
      .flatMap((child) => importsIn(child, path, source));
  }
  const renaming = tree.getChild('as');
  const whole = [...prefix, ...segments(tree.from, renaming?.from ?? tree.to)];
  const path = whole.at(-1) === 'self' ? whole.slice(0, -1) : whole;
  return [{ path, name: renaming ? source.textOf(tree.lastChild!) : (path.at(-1) ?? '') }];
}
