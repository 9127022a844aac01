import { ancestorsOf, type Node } from '../../../lib/cards/typed/syntax';
import { holds, overlap, type Parsed } from '../parsed';
import { change, COST, insert, replace, type Change, type Subject } from './change';

const VALUES = ['Identifier', 'FieldExpression', 'IndexExpression', 'CallExpression', 'self'];
const BORROWING = ['as_ref', 'as_mut', 'as_deref', 'iter'];
export const COPYING = ['clone', 'to_owned', 'cloned', 'copied', 'to_string', 'to_vec'];
const KINDRED = [
  ['iter', 'iter_mut', 'into_iter'],
  ['as_ref', 'as_mut', 'take'],
  ['get', 'get_mut'],
  ['borrow', 'borrow_mut'],
];

/** Adds or takes away `move` and `ref`. A missing `mut` is left to rustc's advice. */
export function bindingChanges({ program }: Subject): Change[] {
  const captures = program.named('ClosureExpression', 'AsyncBlock').map((node) => {
    const word = node.getChild('move');
    const next = node.getChild('ParamList') ?? node.lastChild!;
    const edit = word
      ? replace({ from: word.from, to: next.from }, '')
      : insert(next.from, 'move ');
    return change(COST.borrow, edit);
  });
  const bindings = program.named('BoundIdentifier').flatMap(({ from, parent, prevSibling }) => {
    if (prevSibling?.name === 'mut')
      return change(COST.own, replace({ from: prevSibling.from, to: from }, ''));

    return /^(Tuple|Field|Struct|Slice)Pattern$/.test(parent!.name)
      ? change(COST.borrow + 0.5, insert(from, 'ref '))
      : [];
  });
  return [...captures, ...bindings];
}

/** Borrows a value, owns it, or undoes either. */
export function valueChanges(subject: Subject): Change[] {
  const { program } = subject;
  const references = program.named('ReferenceExpression').flatMap((node) => {
    const [value, isMutable] = [node.lastChild!, node.getChild('mut') !== null];
    const sign = { from: node.from, to: value.from };
    const copies = isMutable ? [] : ['clone', 'to_owned'];
    const field = isMutable && value.getChild('DerefOp') && value.getChild('FieldExpression');
    const taking = field && replace(node, `std::mem::take(&mut ${program.textOf(field)})`);
    return [
      ...(taking ? [change(COST.signature, taking)] : []),
      change(COST.own - 0.5, replace(sign, '')),
      change(COST.borrow, replace(sign, isMutable ? '&' : '&mut ')),
      ...copies.map((method) =>
        change(COST.own, replace(sign, ''), insert(node.to, `.${method}()`)),
      ),
    ];
  });
  const methods = program.named('CallExpression').flatMap((call) => {
    const name = call.firstChild!.getChild('FieldIdentifier');
    if (!name) return [];
    const text = program.textOf(name);
    const others = KINDRED.find((kin) => kin.includes(text)) ?? [];
    const removal = replace({ from: call.firstChild!.firstChild!.to, to: call.to }, '');
    return [
      ...others.map((other) => change(COST.borrow, replace(name, other))),
      ...([...BORROWING, ...COPYING, 'as_str'].includes(text)
        ? [change(COST.borrow, removal)]
        : []),
    ];
  });
  const values = program
    .named(...VALUES)
    .filter((node) => isValue(node) && isNearMark(node, subject))
    .flatMap((node) => changesOf(node, subject));
  return [...references, ...methods, ...values];
}

function changesOf(node: Node, subject: Subject): Change[] {
  const { program } = subject;
  const isReceiver = isFirstIn(node, 'FieldExpression') || isFirstIn(node, 'IndexExpression');
  const call = (cost: number) => (method: string) => change(cost, insert(node.to, `.${method}()`));
  const prefix = (sign: string): Change => change(COST.borrow, insert(node.from, sign));
  const isBare = !isReceiver && node.parent!.name !== 'ReferenceExpression';
  const takings = [
    call(COST.own - 0.5)('take'),
    change(COST.own - 0.5, insert(node.from, 'std::mem::take(&mut '), insert(node.to, ')')),
  ];
  const isField = node.name === 'FieldExpression';
  const method = node.name === 'CallExpression' && node.firstChild!.getChild('FieldIdentifier');
  const next = isReceiver && node.parent!.getChild('FieldIdentifier');
  if ([method, next].some((name) => name && COPYING.includes(program.textOf(name)))) return [];
  return [
    ...(isBare && !isDropped(node, program) ? ['&', '&mut ', '*', '&mut *'].map(prefix) : []),
    ...(isDropped(node, program) ? [] : BORROWING.map(call(COST.borrow + 0.5))),
    ...(mayBeCopied(node, subject)
      ? COPYING.slice(0, node.name === 'CallExpression' ? 4 : 2)
      : []
    ).map(call(COST.own)),
    ...(isField && (isMoved(node, subject) || isBare) ? takings : []),
  ];
}

function isValue(node: Node): boolean {
  const parent = node.parent!;
  const isName =
    /Tokens$|^(MacroInvocation|ScopedIdentifier|GenericFunction|SelfParameter|MetaItem|ShorthandFieldInitializer)$/;
  return (
    ancestorsOf(node).some(({ name }) => name === 'Block') &&
    !isName.test(parent.name) &&
    !(node.name === 'self' && parent.name === 'FieldExpression') &&
    !isFirstIn(node, 'CallExpression') &&
    !isFirstIn(node, 'AssignmentExpression') &&
    !(parent.name === 'ExpressionStatement' && parent.getChild(';'))
  );
}

function isNearMark(node: Node, { marks }: Subject): boolean {
  // What breaks a program is to take a borrow or a copy away, not to add one.
  return marks.some((mark) => overlap(mark, node));
}

function isFirstIn({ from, parent }: Node, name: string): boolean {
  return parent?.name === name && parent.from === from;
}

function isMoved(node: Node, { marks }: Subject): boolean {
  return marks.some((mark) => holds(mark, node) && /\bmove/.test(mark.label));
}

export function isDropped({ parent }: Node, program: Parsed): boolean {
  const callee = parent?.name === 'ArgList' ? parent.parent!.firstChild! : null;
  return callee !== null && /(^|::)drop$/.test(program.textOf(callee));
}

/** To change a copy, or to drop one, compiles and cures nothing: the program no longer does its work. */
export function mayBeCopied(node: Node, subject: Subject): boolean {
  if (isDropped(node, subject.program)) return false;
  let chain = node;
  while (['Field', 'Index', 'Call'].some((kind) => isFirstIn(chain, `${kind}Expression`)))
    chain = chain.parent!;
  const { parent } = chain;
  const isWritten =
    isFirstIn(chain, 'AssignmentExpression') ||
    (parent!.name === 'UnaryExpression' && isFirstIn(parent!, 'AssignmentExpression')) ||
    (parent!.name === 'ReferenceExpression' && parent!.getChild('mut') !== null);
  const method = node.name === 'CallExpression' && node.firstChild!.getChild('FieldIdentifier');
  if (isWritten || (method && subject.program.textOf(method).endsWith('_mut'))) return false;
  if (isMoved(node, subject) || chain === node) return true;
  const isForEffect = parent!.name === 'ExpressionStatement' && parent!.getChild(';') !== null;
  const isBorrowedMutably = subject.marks.some(
    (mark) => overlap(mark, node) && /\bmutabl[ey]\b/.test(mark.label),
  );
  return !isForEffect && !isBorrowedMutably;
}
