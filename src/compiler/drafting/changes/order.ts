import { ancestorsOf, statementsOf, type Node } from '../../../lib/cards/typed/syntax';
import { holds, overlap, type Parsed } from '../parsed';
import { change, COST, insert, replace, type Change, type Subject } from './change';
import { mayBeCopied } from './values';

/** How many statements one may be moved past. */
const REACH = 4;
const DEFERRING = /^(ClosureExpression|AsyncBlock|MatchArm|WhileExpression)$/;

/** Moves a statement: within its block, out of a block, or into one. */
export function orderChanges({ program, marks }: Subject): Change[] {
  const isMarked = (node: Node): boolean =>
    marks.length === 0 || marks.some((mark) => overlap(mark, node));
  const move = (statement: Node, target: Node, side: 'before' | 'after'): Change => {
    const [text, gap] = [program.movedTo(statement, target), program.breakBefore(target)];
    const placed =
      side === 'before' ? insert(target.from, text + gap) : insert(target.to, gap + text);
    // To use a borrow sooner leaves what it sees as it was. To take it later does not.
    const isLastUse = marks.some(
      (mark) => holds(statement, mark) && /later|used here/.test(mark.label),
    );
    const cost = COST.order + (isLastUse && placed.start < statement.from ? 0 : 0.4);
    const span = Math.min(0.3, Math.abs(placed.start - statement.from) / 1000);
    return change(cost + span, replace(program.withSpaceBefore(statement), ''), placed);
  };
  return program.named('Block').flatMap((block) => {
    const all = statementsOf(block);
    return all.flatMap((statement, at) => {
      if (!isMarked(statement) || isTail(statement)) return [];
      const later = all.slice(at + 1, at + 1 + REACH).filter((other) => !isTail(other));
      const isDeclaration = statement.name === 'LetDeclaration';
      // Only out of a plain block: a statement that left a loop or a branch would run at other times.
      const outer = isDeclaration || isPlain(block) ? statementAround(block) : undefined;
      const inner = all[at - 1]?.firstChild;
      const last = inner?.name === 'Block' ? statementsOf(inner).at(-1) : undefined;
      const outerRow = outer && isDeclaration ? statementsOf(outer.parent!) : [];
      return [
        ...all.slice(Math.max(0, at - REACH), at).map((other) => move(statement, other, 'before')),
        ...later.map((other) => move(statement, other, 'after')),
        ...(outer ? [move(statement, outer, 'before')] : []),
        ...outerRow
          .filter(({ to }) => to <= outer!.from)
          .slice(-2)
          .map((other) => move(statement, other, 'before')),
        ...(last && !isTail(last) ? [move(statement, last, 'after')] : []),
      ];
    });
  });
}

/** Ends a variable sooner, with a block or `drop`, or gives a temporary a variable. */
export function scopeChanges(subject: Subject): Change[] {
  const { program, marks } = subject;
  const marked = (node: Node): boolean => marks.some((mark) => overlap(mark, node));
  const endings = program.named('LetDeclaration').flatMap((declaration) => {
    const name = declaration.getChild('BoundIdentifier');
    if (!name || declaration.parent!.name !== 'Block') return [];
    if (marks.length > 0 && !marked(declaration)) return [];
    const later = statementsOf(declaration.parent!).filter(({ from }) => from >= declaration.to);
    return later.slice(0, REACH).flatMap((next, at) => {
      if (marks.length > 0 && !marked(next)) return [];
      const drop = `drop(${program.textOf(name)});${program.breakBefore(next)}`;
      const enclosed = { from: declaration.from, to: (later[at - 1] ?? declaration).to };
      const gap = program.breakBefore(declaration);
      const body = `${gap}${program.textOf(enclosed)}`.replaceAll('\n', '\n    ');
      // What is ended before anything uses it was not needed, and that is no cure.
      if (at === 0 && marks.length > 0) return [];
      return [
        change(COST.signature, insert(next.from, drop)),
        change(COST.signature, replace(enclosed, `{${body}${gap}}`)),
      ];
    });
  });
  const name = unusedName(program);
  const bindings = program
    .named('CallExpression', 'IndexExpression', 'FieldExpression', 'MacroInvocation')
    .filter((value) => marks.some((mark) => holds(mark, value) || holds(value, mark)))
    .flatMap((value) => {
      const statement = statementAround(value);
      const { parent } = value;
      const isCallee = parent!.name === 'CallExpression' && parent!.from === value.from;
      if (!statement || isCallee || /^(LetDeclaration|Block)$/.test(parent!.name)) return [];
      // A variable would be a copy of that place, and take the writes that were meant for it.
      const isPlace = value.name === 'IndexExpression' || value.name === 'FieldExpression';
      if (isPlace && !mayBeCopied(value, subject)) return [];
      // Out of a closure or a branch, it would be worked out at another time.
      const between = ancestorsOf(value).filter((outer) => holds(statement, outer));
      if (between.some(({ name }) => DEFERRING.test(name))) return [];
      if (parent!.name === 'ExpressionStatement' && !isTail(statement)) return [];
      if (parent!.name === 'AssignmentExpression' && parent!.from === value.from) return [];
      const binding = `let ${name} = ${program.textOf(value)};${program.breakBefore(statement)}`;
      return change(COST.order, insert(statement.from, binding), replace(value, name));
    });
  return [...endings, ...bindings];
}

function statementAround(node: Node): Node | undefined {
  return ancestorsOf(node).find(({ parent }) => parent?.name === 'Block');
}

function isPlain(block: Node): boolean {
  return block.parent!.name === 'ExpressionStatement' || block.parent!.name === 'LetDeclaration';
}

/** The value of its block, which must stay last. */
export function isTail(statement: Node): boolean {
  return (
    statementsOf(statement.parent!).at(-1)!.from === statement.from &&
    statement.lastChild?.name !== ';' &&
    !/^(For|While)Expression$/.test(statement.firstChild?.name ?? '')
  );
}

function unusedName(program: Parsed): string {
  const used = program.namesIn(program.nodes[0]);
  return ['value', 'held', 'kept'].find((name) => !used.has(name)) ?? 'bound_value';
}
