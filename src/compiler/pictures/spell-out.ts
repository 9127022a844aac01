import type { Source } from '../../lib/cards/card';
import type { Insertion } from '../../lib/cards/pictures';
import type { Edit } from '../rustc/suggestions';
import { closing, closingAngle, startsItem, tokensOf, type Token } from '../rustc/tokens';
import { CannotSpell, Inputs, NO_ELISION, TypeReader } from './type-reader';

/** The impl or trait that a function stands in. */
interface Block {
  end: number;
  depth: number;
  generics: string[];
  /** There an `impl Trait` captures every lifetime, in every edition. */
  isOfTrait: boolean;
}

/**
 * Writes out what a program's declarations leave unsaid: elided lifetimes, the default bounds of
 * `dyn`, and what an `impl Trait` captures. Bodies stay as they are, since there rustc infers
 * lifetimes that have no name. It gives all of that or nothing.
 */
export function spellOut({ text, edition }: Source, hidden: Edit[]): Insertion[] {
  const tokens = tokensOf(text, edition);
  if (tokens.some((token) => token.text === 'macro_rules')) return [];
  const reader = new TypeReader(tokens, hidden, (name) => boundOfTrait(name, tokens));
  const blocks: Block[] = [];
  try {
    while (reader.at < tokens.length) {
      const { at } = reader;
      const block = blocks.find(({ end, depth }) => at < end && tokens[at].depth === depth + 1);
      const isNamed = tokens[at + 1]?.kind === 'word';
      const { word } = reader;
      reader.at++;
      if (word === 'fn' && isNamed) readFunction(reader, block, edition === '2024');
      else if (word === 'impl' && startsItem(tokens, at)) blocks.push(readImpl(reader));
      else if (word === 'trait' && isNamed) blocks.push(readTrait(reader));
      else if (['struct', 'enum'].includes(word) && isNamed) readData(reader);
      else if (word === 'type' && isNamed) readAlias(reader);
      else if (word === 'const' || word === 'static') readConstant(reader);
    }
  } catch (error) {
    if (error instanceof CannotSpell) return [];
    throw error;
  }
  return reader.edits
    .sort((a, b) => a.start - b.start)
    .map(({ start, end, text }) => [start, end - start, text]);
}

function readFunction(reader: TypeReader, block: Block | undefined, capturesAll: boolean): void {
  const open = ++reader.at;
  const generics = [...(block?.generics ?? []), ...readGenerics(reader)];
  const inputs = new Inputs(reader);
  const first = reader.at;
  reader.list(() => readParameter(reader, inputs));
  const hasUnnamedType = reader.tokens.slice(first, reader.at).some(({ text }) => text === 'impl');
  const captures = (): string[] | null => {
    const lifetimes = [...generics.filter((name) => name.startsWith("'")), ...inputs.named];
    if (lifetimes.length === 0 || !(capturesAll || block?.isOfTrait)) return null;
    // The list must name every type parameter.
    if (hasUnnamedType) throw new CannotSpell();
    return [...lifetimes, ...generics.filter((name) => !name.startsWith("'"))];
  };
  if (reader.take('->')) reader.type({ elided: () => inputs.result(), captures });
  readWhere(reader);
  reader.declare(open, inputs.named);
}

function readParameter(reader: TypeReader, inputs: Inputs): void {
  const { tokens } = reader;
  const { depth } = tokens[reader.at];
  const scope = inputs.next();
  let end = reader.at;
  while (
    tokens[end].depth > depth ||
    (tokens[end].depth === depth && !':,'.includes(tokens[end].text))
  )
    end++;
  const isSelf = tokens[end - 1].text === 'self';
  if (isSelf && reader.word === '&') inputs.receiver = reader.reference(scope);
  reader.at = end;
  if (!reader.take(':')) return;
  // As in `self: Pin<&mut Self>`.
  const saw = (name: string): void => {
    scope.saw!(name);
    if (isSelf && tokens.slice(end, reader.at).some(({ text }) => text === '&'))
      inputs.receiver ??= name;
  };
  reader.type({ ...scope, saw });
}

function readImpl(reader: TypeReader): Block {
  const open = reader.at;
  const generics = readGenerics(reader);
  const inputs = new Inputs(reader);
  reader.type(inputs.next());
  const isOfTrait = reader.take('for');
  if (isOfTrait) reader.type(inputs.next());
  readWhere(reader);
  reader.declare(open, inputs.named);
  return blockAt(reader, [...generics, ...inputs.named], isOfTrait);
}

function readTrait(reader: TypeReader): Block {
  reader.at++;
  const generics = readGenerics(reader);
  if (reader.take(':')) reader.bounds(NO_ELISION);
  readWhere(reader);
  return blockAt(reader, ['Self', ...generics], true);
}

function blockAt({ tokens, at, word }: TypeReader, generics: string[], isOfTrait: boolean): Block {
  if (word !== '{') throw new CannotSpell();
  return { end: closing(tokens, at), depth: tokens[at].depth, generics, isOfTrait };
}

function readData(reader: TypeReader): void {
  const isEnum = reader.tokens[reader.at++ - 1].text === 'enum';
  readGenerics(reader);
  readWhere(reader);
  if (!isEnum) return readFields(reader);
  reader.list(() => {
    skipPreamble(reader);
    reader.at++;
    readFields(reader);
    if (reader.take('=')) reader.at++;
  });
}

function readFields(reader: TypeReader): void {
  const areNamed = reader.word === '{';
  if (!areNamed && reader.word !== '(') return;
  reader.list(() => {
    skipPreamble(reader);
    if (areNamed) reader.at += 2;
    reader.type(NO_ELISION);
  });
}

/** Attributes, and `pub`. */
function skipPreamble(reader: TypeReader): void {
  while (reader.take('#')) reader.at = closing(reader.tokens, reader.at) + 1;
  const isRestricted = /^(crate|super|self|in)$/.test(reader.tokens[reader.at + 2]?.text);
  if (reader.take('pub') && reader.word === '(' && isRestricted)
    reader.at = closing(reader.tokens, reader.at) + 1;
}

function readAlias(reader: TypeReader): void {
  reader.at++;
  readGenerics(reader);
  if (reader.take(':')) reader.bounds(NO_ELISION);
  readWhere(reader);
  if (reader.take('=')) reader.type(NO_ELISION);
}

function readConstant(reader: TypeReader): void {
  reader.take('mut');
  if (reader.tokens[reader.at + 1]?.text !== ':') return;
  reader.at += 2;
  reader.type({ elided: () => "'static" });
}

/** Gives the names that it declares. */
function readGenerics(reader: TypeReader): string[] {
  const names: string[] = [];
  if (reader.word !== '<') return names;
  reader.list(() => {
    reader.take('const');
    names.push(reader.tokens[reader.at++].text);
    if (reader.take(':')) reader.bounds(NO_ELISION);
    if (reader.take('=')) reader.type(NO_ELISION);
  });
  return names;
}

function readWhere(reader: TypeReader): void {
  if (!reader.take('where')) return;
  while (!['{', ';', '=', ''].includes(reader.word)) {
    if (reader.take('for')) reader.at = closingAngle(reader.tokens, reader.at) + 1;
    if (reader.tokens[reader.at].kind === 'lifetime') reader.at++;
    else reader.type(NO_ELISION);
    if (!reader.take(':')) throw new CannotSpell();
    reader.bounds(NO_ELISION);
    reader.take(',');
  }
}

/** A trait that demands a lifetime of its types makes that the default bound of its `dyn`. */
function boundOfTrait(name: string, tokens: Token[], asked: string[] = []): string | null {
  if (name === 'Any') return "'static";
  let at = tokens.findIndex(({ text }, at) => text === name && tokens[at - 1]?.text === 'trait');
  if (at < 0 || asked.includes(name)) return null;
  for (at++; at < tokens.length && tokens[at].text !== '{'; at++) {
    const { text, kind } = tokens[at];
    if (text === '<') at = closingAngle(tokens, at);
    else if (text === "'static") return text;
    else if (kind === 'lifetime') throw new CannotSpell();
    else if (boundOfTrait(text, tokens, [...asked, name])) return "'static";
  }
  return null;
}
