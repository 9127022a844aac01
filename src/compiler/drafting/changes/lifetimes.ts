import { ancestorsOf, childrenOf, nameOf, type Node } from '../../../lib/cards/typed/syntax';
import type { Edit } from '../../rustc/suggestions';
import { descendantsOf, type Parsed } from '../parsed';
import { change, COST, insert, replace, type Change, type Subject } from './change';

/** Where a signature has a lifetime, written or not. */
interface Place {
  /** Empty where it is elided. */
  name: string;
  isOutput: boolean;
  /** The lifetime of a `dyn` or `impl` type that has none. */
  isUnbounded?: boolean;
  /** An empty name elides it. */
  set(name: string): Edit[];
}

const SIGNED = ['FunctionItem', 'StructItem', 'EnumItem', 'ImplItem', 'TypeItem', 'TraitItem'];
const BORROWING_TYPES = ['Iter', 'IterMut', 'Chars', 'Lines', 'Cow', 'Ref', 'RefMut', 'MutexGuard'];
/** Beyond this, ties between every two places would be too many to try. */
const MAX_PAIRED = 7;

/** Names, ties, unties and elides the lifetimes of each signature. */
export function lifetimeChanges({ program }: Subject): Change[] {
  return program.named(...SIGNED).flatMap((item) => {
    const places = placesIn(item, program);
    const known = lifetimesAt(item, program);
    const fresh = ["'a", "'b", "'c", "'d"].find((name) => !known.includes(name)) ?? "'x";
    const tied = (some: Place[], name: string, cost: number): Change | [] => {
      const edits = some.flatMap((place) => (place.name === name ? [] : place.set(name)));
      if (edits.length === 0) return [];
      return change(cost, ...edits, ...(name === fresh ? [declare(item, name)] : []));
    };

    const [outputs, inputs] = [true, false].map((is) =>
      places.filter(({ isOutput }) => isOutput === is),
    );
    const bounded = places.filter(({ isUnbounded }) => !isUnbounded);
    const groups = [
      ...inputs.map((input) => [input, ...outputs]),
      ...inputs.map((input) => [input, ...outputs.filter((place) => bounded.includes(place))]),
      bounded,
      places,
    ];
    const rarer =
      places.length > MAX_PAIRED
        ? []
        : places.flatMap((place, at) => [
            bounded.filter((other) => other !== place),
            ...places.slice(at + 1).map((other) => [place, other]),
          ]);
    const names = [
      ...known,
      ...(item.name === 'FunctionItem' || known.length === 0 ? [fresh] : []),
    ];
    return [
      ...places.flatMap((place) => [
        ...['', ...known].flatMap((name) => tied([place], name, COST.lifetime)),
        ...(place.name ? [tied([place], fresh, COST.lifetime + 0.5)].flat() : []),
        tied([place], "'static", place.isOutput ? COST.own : COST.forever),
      ]),
      ...names.flatMap((name) => groups.map((group) => tied(group, name, COST.lifetime + 0.2))),
      ...names.flatMap((name) => rarer.map((group) => tied(group, name, COST.borrow + 0.5))),
      ...elisions(item, places, program),
    ].flat();
  });
}

/** Takes a lifetime parameter away, which makes a bound that used it hold for every lifetime. */
function elisions(item: Node, places: Place[], program: Parsed): Change[] {
  const list = item.getChild('TypeParamList');
  if (!list || item.name === 'StructItem' || item.name === 'EnumItem') return [];
  const parameters = childrenOf(list).filter(({ name }) => !['<', '>', ','].includes(name));
  return list.getChildren('Lifetime').map((parameter) => {
    const rest = parameters.filter(({ from }) => from !== parameter.from);
    const printed = rest.map((one) => program.textOf(one)).join(', ');
    const uses = places.filter(({ name }) => name === program.textOf(parameter));
    const edits = uses.filter((place) => !isIn(list, place)).flatMap((place) => place.set(''));
    const inList = uses.filter((place) => isIn(list, place)).flatMap((place) => place.set(''));
    const removal =
      inList.length > 0
        ? [replace({ from: parameter.from, to: rest[0].from }, ''), ...inList]
        : [replace(list, printed && `<${printed}>`)];
    return change(COST.lifetime, ...removal, ...edits);
  });
}

function isIn({ from, to }: Node, place: Place): boolean {
  return place.set('').some(({ start }) => from <= start && start < to);
}

/** The lifetime parameters of an item and of the impl or trait around it. */
export function lifetimesAt(item: Node, program: Parsed): string[] {
  return [item, ...ancestorsOf(item)].flatMap((outer) =>
    parametersOf(outer).flatMap(({ name }) =>
      name.name === 'Lifetime' ? program.textOf(name) : [],
    ),
  );
}

/** `whole` has the bounds too. */
export function parametersOf(item: Node): { name: Node; whole: Node }[] {
  const list = item.getChild('TypeParamList');
  return (list ? childrenOf(list) : []).flatMap((whole) => {
    const name = whole.name === 'ConstrainedTypeParameter' ? whole.firstChild! : whole;
    return ['Lifetime', 'TypeIdentifier'].includes(name.name) ? { name, whole } : [];
  });
}

function declare(item: Node, name: string): Edit {
  const list = item.getChild('TypeParamList');
  if (!list) {
    const isName = (child: Node): boolean =>
      /^(impl|BoundIdentifier|TypeIdentifier)$/.test(child.name);
    return insert(childrenOf(item).find(isName)!.to, `<${name}>`);
  }
  const last = parametersOf(item).findLast((one) => one.name.name === 'Lifetime');
  return last ? insert(last.whole.to, `, ${name}`) : insert(list.from + 1, `${name}, `);
}

/** An item without its body. The fields of a type are part of it. */
export function signatureOf(item: Node): Node[] {
  return descendantsOf(item, ({ name }) => name === 'Block' || name === 'DeclarationList');
}

function placesIn(item: Node, program: Parsed): Place[] {
  const arrow = item.getChild('->')?.from ?? Infinity;
  const end = item.getChild('WhereClause')?.from ?? Infinity;
  const borrowing = program
    .named('StructItem', 'EnumItem', 'TypeItem')
    .filter((type) => parametersOf(type).some(({ name }) => name.name === 'Lifetime'))
    .map((type) => nameOf(type, program.text));
  return signatureOf(item).flatMap((node): Place | [] => {
    const isOutput = node.from > arrow && node.from < end;
    const parent = node.parent!;
    if (['ReferenceType', 'SelfParameter'].includes(node.name) && node.firstChild?.name === '&') {
      const written = node.getChild('Lifetime');
      const range = { from: node.from + 1, to: written?.nextSibling?.from ?? node.from + 1 };
      const name = written ? program.textOf(written) : '';
      return { name, isOutput, set: (to) => [replace(range, to && `${to} `)] };
    }
    if (node.name === 'Lifetime' && /^(TypeArgList|BoundedType|TraitBounds)$/.test(parent.name)) {
      const name = program.textOf(node).replace("'_", '');
      return { name, isOutput, set: (to) => [replace(node, to || "'_")] };
    }
    const isTypeUse =
      node.name === 'TypeIdentifier' &&
      (parent.name === 'FunctionItem' || !nameOf(parent, program.text));
    if (isTypeUse && [...borrowing, ...BORROWING_TYPES].includes(program.textOf(node))) {
      const list = parent.name === 'GenericType' ? parent.getChild('TypeArgList') : null;
      if (list?.getChild('Lifetime')) return [];
      const set = (to: string): Edit[] => [
        list ? insert(list.from + 1, `${to}, `) : insert(node.to, `<${to}>`),
      ];
      return { name: '', isOutput, set };
    }
    if (node.name !== 'DynamicType' && node.name !== 'AbstractType') return [];
    const whole = withBounds(node);
    if (
      descendantsOf(whole).some(
        (one) => one.name === 'Lifetime' && one.parent!.name === 'BoundedType',
      )
    )
      return [];
    return { name: '', isOutput, isUnbounded: true, set: (to) => addBound(node, to) };
  });
}

function withBounds(type: Node): Node {
  return type.parent?.name === 'BoundedType' ? withBounds(type.parent) : type;
}

/** Adds to a `dyn` or `impl` type. */
export function addBound(type: Node, bound: string): Edit[] {
  const { from, to, parent } = withBounds(type);
  return parent?.name === 'ReferenceType'
    ? [insert(from, '('), insert(to, ` + ${bound})`)]
    : [insert(to, ` + ${bound}`)];
}
