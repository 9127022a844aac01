import { ancestorsOf, isItem, nameOf, statementsOf } from '../../../lib/cards/typed/syntax';
import type { Judgement } from '../../rustc/judge';
import { withEdits, type Edit, type Suggestion } from '../../rustc/suggestions';
import { holds, overlap, Parsed, type Range } from '../parsed';
import { change, COST, type Change, type Subject } from './change';
import { lifetimeChanges } from './lifetimes';
import { orderChanges, scopeChanges } from './order';
import { boundChanges, passingChanges } from './signatures';
import { bindingChanges, isDropped, mayBeCopied, valueChanges } from './values';

const TABLE: ((subject: Subject) => Change[])[] = [
  lifetimeChanges,
  boundChanges,
  passingChanges,
  bindingChanges,
  valueChanges,
  orderChanges,
  scopeChanges,
];

/** A changed program. */
export interface Candidate extends Change {
  text: string;
}

/** What is worth trying on a program, the cheapest first. With `onlySuggested`, just rustc's ideas. */
export function candidatesFor(
  text: string,
  { errors, suggestions }: Judgement,
  onlySuggested: boolean = false,
): Candidate[] {
  const program = new Parsed(text);
  const subject = { program, marks: program.marksOf(errors) };
  const own = (onlySuggested ? [] : TABLE)
    .flatMap((changes) => changes(subject))
    .map((one) => ({ ...one, cost: one.cost + distance(one, subject) }));
  const stubs = stubsIn(program).filter(
    (stub) => !subject.marks.some((mark) => mark.primary && holds(stub, mark)),
  );
  const isInStub = ({ start, end }: Edit): boolean =>
    stubs.some((stub) => holds(stub, { from: start, to: end }));
  const candidates = new Map<string, Candidate>();
  for (const one of [...suggested(suggestions, subject), ...own].sort((a, b) => a.cost - b.cost)) {
    if (!areApart(one.edits) || one.edits.some(isInStub)) continue;
    const changed = withEdits(text, one.edits);
    if (changed !== text && !candidates.has(changed))
      candidates.set(changed, { ...one, text: changed });
  }
  return [...candidates.values()];
}

function suggested(suggestions: Suggestion[], subject: Subject): Change[] {
  const usable = suggestions.filter(
    ({ applicability, edits }) =>
      !(
        applicability === 'HasPlaceholders' && edits.some(({ text }) => /\/\*|\.\.\./.test(text))
      ) && !edits.some((edit) => isIdle(edit, subject)),
  );
  const changes = usable.map(({ edits, message }) => {
    const added = edits.map(({ text }) => text).join();
    const cost = added.includes("'static")
      ? COST.own + 0.5
      : /\.(clone|to_\w+)\(/.test(added)
        ? COST.own - 0.1
        : COST.lifetime - 0.1;
    return { cost, edits, advice: message };
  });
  const firsts = changes.filter((_, at) => usable[at].error !== usable[at - 1]?.error);
  const edits = new Map(
    firsts.flatMap(({ edits }) => edits.map((edit) => [JSON.stringify(edit), edit])),
  );
  const together = change(Math.max(...firsts.map(({ cost }) => cost)), ...edits.values());
  return firsts.length > 1 ? [...changes, together] : changes;
}

/** rustc offers `drop(x.clone())` and `drop(&x)` too. */
function isIdle({ start, text }: Edit, subject: Subject): boolean {
  const { program } = subject;
  const values = program.named('Identifier', 'FieldExpression', 'IndexExpression');
  if (text === '&')
    return values.some((value) => value.from === start && isDropped(value, program));
  const copied = text === '.clone()' && values.find(({ to }) => to === start);
  return copied ? !mayBeCopied(copied, subject) : false;
}

/** Nothing for a change where rustc points, and most for one in an item that the error does not name. */
function distance({ edits }: Change, { program, marks }: Subject): number {
  if (marks.length === 0) return 0;
  const costs = edits.map(({ start, end }) => {
    const near = { from: start - 1, to: end + 1 };
    if (marks.some((mark) => overlap(mark, near))) return 0;
    const node = program.around({ from: start, to: end });
    const item = [node, ...ancestorsOf(node)].find(isItem);
    if (!item || marks.some((mark) => overlap(mark, item))) return 0.6;
    const name = nameOf(item, program.text);
    const users = program
      .named('FunctionItem')
      .filter((one) => marks.some((mark) => holds(one, mark)));
    return !name || users.some((user) => program.namesIn(user).has(name)) ? 1 : 3;
  });
  return Math.min(...costs);
}

/** A body of `todo!()` fits any signature, so a cure must not rest on changing one. */
function stubsIn(program: Parsed): Range[] {
  return program.named('FunctionItem').filter((item) => {
    const body = item.getChild('Block');
    const [only, more] = body ? statementsOf(body) : [];
    return only && !more && /^(todo|unimplemented)!/.test(program.textOf(only));
  });
}

function areApart(edits: Edit[]): boolean {
  return edits.every(({ start }, at) => at === 0 || edits[at - 1].end <= start);
}
