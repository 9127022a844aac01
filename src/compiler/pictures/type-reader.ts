import type { Edit } from '../rustc/suggestions';
import { closing, closingAngle, type Token } from '../rustc/tokens';

/** The program leaves out a lifetime that the rules of elision do not settle, or that this code cannot. */
export class CannotSpell extends Error {}

/** Where lifetimes stand in a type. */
export interface Scope {
  /** The name for one that is left out. */
  elided(): string;
  /** Hears of each that counts for elision, written or not. */
  saw?(name: string): void;
  /** What an `impl Trait` here captures without saying so. */
  captures?(): string[] | null;
}

export const NO_ELISION: Scope = {
  elided() {
    throw new CannotSpell();
  },
};

/** Their `dyn` lasts as long as their lifetime argument. */
const BOUNDS_ITS_CONTENT = /^(Ref|RefMut|Cow|\w+Guard)$/;
const CALLABLE = /^(Async)?Fn(Mut|Once)?$/;

/** Walks over types, and collects the edits that write out what they leave unsaid. */
export class TypeReader {
  readonly edits: Edit[] = [];
  at = 0;
  private readonly taken: Set<string>;

  constructor(
    readonly tokens: Token[],
    /** Where a type's lifetime arguments are missing altogether, by rustc's word. */
    private readonly hidden: Edit[],
    /** The lifetime that a trait demands of all its types. */
    private readonly boundOfTrait: (name: string) => string | null,
  ) {
    this.taken = new Set(tokens.map(({ text }) => text));
  }

  get word(): string {
    return this.tokens[this.at]?.text ?? '';
  }

  /** No two places in a program get the same name unless they mean the same. */
  fresh(): string {
    const name = [...'abcdefghijklmnopqrstuvwxyz']
      .map((letter) => `'${letter}`)
      .find((name) => !this.taken.has(name));
    if (!name) throw new CannotSpell();
    this.taken.add(name);
    return name;
  }

  insert(offset: number, text: string): void {
    this.edits.push({ start: offset, end: offset, text });
  }

  take(word: string): boolean {
    if (this.word !== word) return false;
    this.at++;
    return true;
  }

  /** Adds lifetimes to the list in angle brackets at `open`, or starts one after the token before. */
  declare(open: number, names: string[]): void {
    if (names.length === 0) return;
    const { tokens } = this;
    if (tokens[open].text !== '<')
      return this.insert(tokens[open - 1].end, `<${names.join(', ')}>`);
    const close = closingAngle(tokens, open);
    let at = open + 1;
    while (at < close && (tokens[at].kind === 'lifetime' || ',:+'.includes(tokens[at].text))) at++;
    if (at < close) this.insert(tokens[at].start, `${names.join(', ')}, `);
    else if ('<,'.includes(tokens[at - 1].text)) this.insert(tokens[at].start, names.join(', '));
    else this.insert(tokens[at - 1].end, `, ${names.join(', ')}`);
  }

  /** After `&`. Gives the reference's lifetime. */
  reference(scope: Scope): string {
    const { end } = this.tokens[this.at++];
    let name = this.lifetime(scope);
    if (!name) {
      name = scope.elided();
      scope.saw?.(name);
      this.insert(end, `${name} `);
    }
    this.take('mut');
    return name;
  }

  private lifetime(scope: Scope): string | null {
    const token = this.tokens[this.at];
    if (token?.kind !== 'lifetime') return null;
    this.at++;
    const name = token.text === "'_" ? scope.elided() : token.text;
    if (name !== token.text) this.edits.push({ start: token.start, end: token.end, text: name });
    scope.saw?.(name);
    return name;
  }

  /** `objectBound` is what a `dyn` here gets by default, or null where that is not known. */
  type(scope: Scope, objectBound: string | null = "'static", mayAdd: boolean = true): void {
    const start = this.at;
    if (this.word === '&') {
      this.type(scope, this.reference(scope), false);
    } else if (this.take('*')) {
      this.at++;
      this.type(scope, objectBound, false);
    } else if (this.word === '(' || this.word === '[') {
      this.list(() => {
        this.type(scope, objectBound);
        if (this.word === ';') this.at = closing(this.tokens, start);
      });
    } else if (this.take('dyn')) {
      this.object(scope, objectBound, mayAdd);
    } else if (this.take('impl')) {
      this.opaque(scope, mayAdd);
    } else if (['for', 'unsafe', 'extern', 'fn'].includes(this.word)) {
      this.path(scope);
    } else if (!this.take('!')) {
      if (this.take('<')) {
        this.type(scope);
        if (this.take('as')) this.path(scope);
        this.at++;
      }
      this.path(scope);
    }
  }

  /** Reads each item between the brackets that open here. */
  list(item: () => void): void {
    const isAngled = this.word === '<';
    const close = (isAngled ? closingAngle : closing)(this.tokens, this.at++);
    while (this.at < close) {
      item();
      if (!this.take(',') && this.at !== close) throw new CannotSpell();
    }
    this.at = close + 1;
  }

  /** Gives whether a lifetime is among them. */
  bounds(scope: Scope, mayAdd: boolean = true): boolean {
    let hasLifetime = false;
    do {
      if (this.lifetime(scope)) hasLifetime = true;
      else if (this.word === '(') this.list(() => this.bounds(scope));
      else if (this.take('?') || this.word === '::' || this.tokens[this.at]?.kind === 'word')
        this.path(scope);
    } while (mayAdd && this.take('+'));
    return hasLifetime;
  }

  private object(scope: Scope, objectBound: string | null, mayAdd: boolean): void {
    const start = this.at - 1;
    if (this.bounds(scope, mayAdd)) return;
    const demanded = this.outerWords(start).flatMap((word) => this.boundOfTrait(word) ?? []);
    const bound = demanded[0] ?? objectBound;
    if (!bound) throw new CannotSpell();
    this.addBound(start, bound, mayAdd);
  }

  private opaque(scope: Scope, mayAdd: boolean): void {
    const start = this.at - 1;
    // Lifetimes in an argument's `impl Trait` take no part in elision, and cannot be left out.
    this.bounds(scope.saw ? NO_ELISION : scope, mayAdd);
    const captured = this.outerWords(start).includes('use') ? null : scope.captures?.();
    if (captured) this.addBound(start, `use<${captured.join(', ')}>`, mayAdd);
  }

  private addBound(start: number, bound: string, mayAdd: boolean): void {
    if (!mayAdd) this.insert(this.tokens[start].start, '(');
    this.insert(this.tokens[this.at - 1].end, ` + ${bound}${mayAdd ? '' : ')'}`);
  }

  /** The words from `start` to here that are not inside an argument. */
  private outerWords(start: number): string[] {
    const words: string[] = [];
    for (let at = start; at < this.at; at++) {
      const { text, depth } = this.tokens[at];
      if (text === '<') at = closingAngle(this.tokens, at);
      else if (depth === this.tokens[start].depth) words.push(text);
    }
    return words;
  }

  /** A type's or trait's name with its arguments, or a function pointer. */
  private path(scope: Scope): void {
    const start = this.at;
    if (this.take('for')) this.at = closingAngle(this.tokens, this.at) + 1;
    this.take('unsafe');
    if (this.take('extern') && this.word !== 'fn') this.at++;
    this.take('::');
    do {
      const name = this.tokens[this.at];
      if (name?.kind !== 'word') throw new CannotSpell();
      this.at++;
      if (this.word === '(' && (name.text === 'fn' || CALLABLE.test(name.text)))
        return this.callable(start, scope);
      if (this.word === '::' && this.tokens[this.at + 1]?.text === '<') this.at++;
      this.arguments(name, scope);
    } while (this.take('::'));
  }

  private arguments(name: Token, scope: Scope): void {
    const lifetimes: string[] = [];
    const place = this.word === '<' ? this.tokens[this.at].end : name.end;
    const hidden = this.hidden.find(({ start }) => start === place);
    if (hidden) {
      const text = hidden.text.replaceAll(
        "'_",
        () => lifetimes[lifetimes.push(scope.elided()) - 1],
      );
      this.edits.push({ ...hidden, text });
      for (const lifetime of lifetimes) scope.saw?.(lifetime);
    }
    if (this.word !== '<') return;
    this.list(() => {
      const lifetime = this.lifetime(scope);
      if (lifetime) return void lifetimes.push(lifetime);
      if (this.word === '{') return void (this.at = closing(this.tokens, this.at) + 1);
      if (this.tokens[this.at].kind === 'literal') return void this.at++;
      const bound = BOUNDS_ITS_CONTENT.test(name.text) ? lifetimes[0] : null;
      this.type(scope, lifetimes.length === 0 ? "'static" : bound);
      if (this.take('=')) this.type(scope);
      else if (this.take(':')) this.bounds(scope);
    });
  }

  /** `Fn(&str) -> &str` and `fn(&str) -> &str` work for every lifetime, so they declare their own. */
  private callable(start: number, outer: Scope): void {
    const inputs = new Inputs(this);
    this.list(() => {
      if (this.tokens[this.at + 1]?.text === ':') this.at += 2;
      this.type(inputs.next());
    });
    if (this.take('->'))
      this.type({ elided: () => inputs.result(), captures: outer.captures }, "'static", false);
    if (this.tokens[start].text === 'for') this.declare(start + 1, inputs.named);
    else if (inputs.named.length > 0)
      this.insert(this.tokens[start].start, `for<${inputs.named.join(', ')}> `);
  }
}

/** The parameters of one signature, and the rules of elision. */
export class Inputs {
  /** The lifetimes that were left out. */
  readonly named: string[] = [];
  /** The lifetime of a borrowed `self`. */
  receiver: string | undefined;
  private readonly parameters: Set<string>[] = [];

  constructor(private readonly reader: TypeReader) {}

  /** For the next parameter. */
  next(): Scope {
    const seen = new Set<string>();
    this.parameters.push(seen);
    return {
      elided: () => this.named[this.named.push(this.reader.fresh()) - 1],
      saw: (name) => seen.add(name),
    };
  }

  result(): string {
    const all = this.parameters.flatMap((seen) => [...seen]);
    if (!this.receiver && all.length !== 1) throw new CannotSpell();
    return this.receiver ?? all[0];
  }
}
