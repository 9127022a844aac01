import { parser } from '@lezer/rust';

export type Node = ReturnType<typeof parser.parse>['topNode'];

/** Every node of a program, each before its children. */
export function nodesOf(text: string): Node[] {
  const nodes: Node[] = [];
  parser.parse(text).iterate({ enter: ({ node }) => void nodes.push(node) });
  return nodes;
}

export function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The nodes around one, from the inside out. */
export function ancestorsOf({ parent }: Node): Node[] {
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function isComment({ name }: Node): boolean {
  return name === 'LineComment' || name === 'BlockComment';
}

export function isLiteralText({ name }: Node): boolean {
  return name === 'String' || name === 'RawString' || name === 'Char';
}

export function isItem({ name }: Node): boolean {
  return /Item$|^(UseDeclaration|ExternCrateDeclaration|MacroDefinition)$/.test(name);
}

export function statementsOf(block: Node): Node[] {
  return childrenOf(block).filter(
    (child) => !isComment(child) && !['{', '}', 'EmptyStatement', 'LoopLabel'].includes(child.name),
  );
}

export function parses(text: string): boolean {
  return !nodesOf(text).some(({ type }) => type.isError);
}

/** Whether a text is Rust source with nothing around it. A word or two would parse too. */
export function isBareRust(text: string): boolean {
  const declares = nodesOf(text).some((node) => isItem(node) || node.name === 'LetDeclaration');
  return declares && parses(asProgram(text));
}

/** Statements go into a `main`, as rustdoc puts them. A program of items stays as it is. */
export function asProgram(text: string): string {
  const [root] = nodesOf(text);
  const isLoose = (node: Node): boolean =>
    node.name === 'LetDeclaration' || node.name === 'ExpressionStatement';
  const parts = statementsOf(root);
  const hasMain = parts.some((node) => nameOf(node, text) === 'main');
  const isOnlyMacros = !parts.some(isItem) && parts.some(({ name }) => name === 'MacroInvocation');
  if (hasMain || !(parts.some(isLoose) || isOnlyMacros)) return text;

  // What leads the text and is no statement stays outside.
  const first = parts.find((node) => !isItem(node) && !/Attribute/.test(node.name))!;
  const cut = parts[parts.indexOf(first) - 1]?.to ?? 0;
  const literals = nodesOf(text).filter(isLiteralText);
  const body = text.slice(cut).replace(/^(?=.)/gm, (_, at: number) => {
    const isInLiteral = literals.some(({ from, to }) => from < cut + at && cut + at < to);
    return isInLiteral ? '' : '    ';
  });
  // rustdoc's rule for a snippet that uses `?`.
  const returns = /^\s*Ok::<.*\(\(\)\)$/.test(text.trimEnd().split('\n').at(-1)!);
  const head = returns ? 'fn main() -> Result<(), impl std::fmt::Debug>' : 'fn main()';
  const main = `${head} {\n${body.replace(/^\s*\n/, '').trimEnd()}\n}`;
  return cut > 0 ? `${text.slice(0, cut)}\n\n${main}` : main;
}

/** What an item is called. */
export function nameOf(item: Node, text: string): string | undefined {
  if (!isItem(item) || item.name === 'ImplItem') return undefined;
  const name = childrenOf(item).find((child) => /^(Bound|Type)?Identifier$/.test(child.name));
  return name && text.slice(name.from, name.to);
}

/** Those of `crates` with which a path in the program starts. */
export function cratesUsed(text: string, crates: string[]): string[] {
  const names = nodesOf(text).filter(({ name }) => name.endsWith('Identifier'));
  return crates.filter((crate) =>
    names.some(({ from }) => text.startsWith(`${crate.replaceAll('-', '_')}::`, from)),
  );
}
