import { childrenOf, type Node } from '../../../lib/cards/typed/syntax';
import { descendantsOf, holds, overlap, type Parsed } from '../parsed';
import { change, COST, insert, replace, type Change, type Subject } from './change';
import { addBound, lifetimesAt, parametersOf } from './lifetimes';

const CLOSURE_TRAITS = ['Fn', 'FnMut', 'FnOnce'];
const OWNED: Record<string, string> = { str: 'String', Path: 'std::path::PathBuf' };

/** Adds a bound to a parameter or to a `dyn` or `impl` type, or takes one away. */
export function boundChanges({ program }: Subject): Change[] {
  const parameters = program.named('FunctionItem', 'ImplItem', 'StructItem').flatMap((item) => {
    const lifetimes = lifetimesAt(item, program);
    return parametersOf(item).flatMap(({ name, whole }) => {
      const traits = name.name === 'Lifetime' ? [] : ["'static", 'Copy', 'Send', 'Sync'];
      return [...lifetimes, ...traits]
        .filter((bound) => !descendantsOf(whole).some((part) => program.textOf(part) === bound))
        .map((bound) =>
          change(costOf(bound), insert(whole.to, `${whole.to > name.to ? ' +' : ':'} ${bound}`)),
        );
    });
  });
  const types = program.named('DynamicType', 'AbstractType').flatMap((type) => {
    const captures = ['', ...lifetimesAt(type, program)].map((name) => `use<${name}>`);
    const bounds = ["'_", 'Send', 'Sync', ...(type.name === 'AbstractType' ? captures : [])];
    return bounds.map((bound) => change(costOf(bound), ...addBound(type, bound)));
  });
  const removals = program.named('BoundedType', 'TraitBounds').flatMap((list) => {
    const bounds = childrenOf(list).filter(({ name }) => name !== ':');
    const cost = (bound: Node): number => (bound.name === 'Lifetime' ? COST.lifetime : COST.borrow);
    if (bounds.length === 1)
      return list.parent!.name === 'TypeBoundClause'
        ? []
        : change(cost(bounds[0]), replace(list, ''));
    return bounds
      .slice(1)
      .map((bound, at) => change(cost(bound), replace({ from: bounds[at].to, to: bound.to }, '')));
  });
  const closures = program.named('TypeIdentifier').flatMap((name) => {
    const [, prefix] = /^(Async|)Fn(Mut|Once)?$/.exec(program.textOf(name)) ?? [];
    if (prefix === undefined) return [];
    return CLOSURE_TRAITS.map((other) => change(COST.borrow, replace(name, prefix + other)));
  });
  return [...parameters, ...types, ...removals, ...closures];
}

function costOf(bound: string): number {
  if (bound === "'static") return COST.signature;
  return /^(use<|')/.test(bound) ? COST.lifetime : COST.borrow;
}

/** Borrows what was taken, owns what was borrowed, or swaps `&` and `&mut`. */
export function passingChanges(subject: Subject): Change[] {
  const { program } = subject;
  const receivers = program
    .named('SelfParameter')
    .filter((self) => !self.getChild('Lifetime'))
    .flatMap((self) =>
      ['&self', '&mut self', 'self'].map((form) => change(COST.signature, replace(self, form))),
    );
  const references = program.named('ReferenceType').flatMap((type) => {
    const [mutable, target] = [type.getChild('mut'), type.lastChild!];
    const toggle = mutable
      ? replace({ from: mutable.from, to: target.from }, '')
      : insert(target.from, 'mut ');
    const owning = replace(type, ownedForm(target, program));
    return [
      change(COST.signature, toggle),
      change(COST.own, owning),
      ...ownedResults(type, subject).map((edit) => change(COST.own, owning, edit)),
    ];
  });
  const values = program.named('Parameter').flatMap((parameter) => {
    const type = parameter.lastChild!;
    if (!parameter.getChild(':'))
      return parameter.parent!.parent!.name === 'ClosureExpression'
        ? change(COST.lifetime, insert(parameter.to, ': &_'))
        : [];
    return type.name === 'ReferenceType' ? [] : change(COST.signature, insert(type.from, '&'));
  });
  return [...receivers, ...references, ...values, ...sharedAcrossThreads(program)];
}

function ownedForm(type: Node, program: Parsed): string {
  const text = program.textOf(type);
  if (type.name === 'DynamicType') return `Box<${text}>`;
  const isSlice = type.name === 'ArrayType' && !type.getChild(';');
  return isSlice ? `Vec<${text.slice(1, -1)}>` : (OWNED[text] ?? text);
}

/** What makes the marked values of a function fit the owned form of its result. */
function ownedResults(type: Node, { program, marks }: Subject): Change['edits'] {
  const item = program.named('FunctionItem').findLast((one) => holds(one, type));
  const [arrow, body] = [item?.getChild('->'), item?.getChild('Block')];
  if (!arrow || !body || type.from < arrow.from || holds(body, type)) return [];
  return program.nodes
    .filter(
      (node) => holds(body, node) && marks.some((mark) => overlap(mark, node) && holds(mark, node)),
    )
    .flatMap((node) => {
      if (node.name === 'ReferenceExpression') {
        const value = program.textOf(node.lastChild!);
        return [replace(node, value), replace(node, `${value}.to_owned()`)];
      }
      const isWholeMark = marks.some((mark) => mark.from === node.from && mark.to === node.to);
      return isWholeMark && /^(CallExpression|Identifier)$/.test(node.name)
        ? insert(node.to, '.to_owned()')
        : [];
    });
}

function sharedAcrossThreads(program: Parsed): Change[] {
  const renames: Record<string, string> = { Rc: 'Arc', rc: 'sync' };
  const edits = program.nodes
    .filter(
      (node) => node.name.endsWith('Identifier') && Object.hasOwn(renames, program.textOf(node)),
    )
    .filter((node) => program.textOf(node) === 'Rc' || program.text.startsWith('::', node.to))
    .map((node) => replace(node, renames[program.textOf(node)]));
  return edits.length > 0 ? [change(COST.signature, ...edits)] : [];
}
