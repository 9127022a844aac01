import { newDodge } from '../../../lib/cards/typed/dodges';
import { statementsOf } from '../../../lib/cards/typed/syntax';
import { Parsed } from '../parsed';
import { COPYING } from './values';

/** What a program does, as far as its syntax tells. */
interface Work {
  steps: number;
  awaits: number;
  assignments: number;
  literals: number;
  copies: number;
  mutableBorrows: number;
}

/** Tells whether a changed program still does the work of `original`. Anything compiles that does nothing. */
export function honestyTest(original: string): (changed: string) => boolean {
  const before = workOf(new Parsed(original));
  return (changed) => {
    const program = new Parsed(changed);
    if (program.nodes.some(({ type }) => type.isError)) return false;
    const after = workOf(program);
    const losesWork = (['steps', 'awaits', 'assignments'] as const).some(
      (kind) => after[kind] < before[kind],
    );
    const writesToCopy =
      after.mutableBorrows < before.mutableBorrows && after.copies > before.copies;
    const inventsValue = after.literals > before.literals;
    return !losesWork && !writesToCopy && !inventsValue && !newDodge(changed, [original]);
  };
}

function workOf(program: Parsed): Work {
  const methods = program.named('FieldIdentifier').map((name) => program.textOf(name));
  const lent = program.named('ReferenceExpression').filter((node) => node.getChild('mut'));
  return {
    steps: program.named('Block').flatMap(statementsOf).length,
    awaits: program.named('await').length,
    assignments: program.named('AssignmentExpression').length,
    literals: program.named('Integer', 'Float', 'String', 'Char', 'Boolean').length,
    copies: methods.filter((name) => COPYING.includes(name)).length,
    mutableBorrows: lent.length + methods.filter((name) => name.endsWith('_mut')).length,
  };
}
