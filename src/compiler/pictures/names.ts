import type { Body, MirLoan, MirSpan } from './mir-dump';
import { isPrefix, type Place } from './places';

const LONGEST_TEMPORARY = 30;

/** Gives MIR's numbered places the names that they have in the program. */
export class Names {
  private readonly variables: Body['variables'];

  constructor(
    private readonly body: Body,
    private readonly lines: string[],
  ) {
    // Macros and loops bring variables of their own, which the text does not declare.
    this.variables = body.variables
      .map((variable) => ({ ...variable, name: variable.name.replaceAll('__', '.') }))
      .filter(({ name, span }) => {
        const declared = /^(?:&(?:'\w+ )?)?(?:ref |mut )*([^\s:.()]+)$/.exec(this.textAt(span));
        return declared?.[1] === name.split('.')[0];
      });
  }

  textAt({ line, column, endLine, endColumn }: MirSpan): string {
    const lines = this.lines.slice(line - 1, endLine).map((text) => [...text]);
    lines.at(-1)?.splice(endColumn - 1);
    lines[0]?.splice(0, column - 1);
    return lines.map((characters) => characters.join('')).join('\n');
  }

  variableOf(place: Place): Body['variables'][number] | undefined {
    return this.variables.find((variable) => isPrefix(variable.place, place));
  }

  /** Null where the text has no name for what is borrowed. */
  borrowed({ place, point }: MirLoan): { of: string; isPart?: true } | null {
    const variable = this.variableOf(place);
    const text = this.textAt(this.body.points.get(point)!.span!);
    if (!variable) return this.temporary(place, text);
    const steps = place.steps.slice(variable.place.steps.length).filter((step) => step !== '*');
    const name = variable.name.replaceAll('.', '\\.');
    const path = String.raw`${name}(?:\.\w+|\[[^\]\n]*\]){${steps.length}}`;
    const whole = new RegExp(String.raw`^(?:&(?:mut )?)?(\**${path})$`).exec(text);
    if (whole) return { of: whole[1] };
    if (steps.length === 0) return { of: variable.name };
    // A closure's span is all of it, and the field is named somewhere inside.
    const mentions = new Set(text.match(new RegExp(String.raw`(?<![\w.])${path}(?![\w(])`, 'g')));
    return mentions.size === 1 ? { of: [...mentions][0] } : { of: variable.name, isPart: true };
  }

  private temporary({ local, steps }: Place, borrowText: string): { of: string } | null {
    const { span, type = '&' } = this.body.locals.get(local) ?? {};
    if (steps.length > 0 || type.startsWith('&')) return null;
    // What another crate's macro makes has no span here, but a `&` before it has.
    const of = span ? this.textAt(span) : (/^&(?:mut )?(\w+!.*)$/.exec(borrowText)?.[1] ?? '');
    return of.length <= LONGEST_TEMPORARY && /^\w.*[)\]}]$/.test(of) ? { of } : null;
  }

  /** The variables whose types must not outlive the loan, the nearest first. */
  holders(loan: MirLoan): string[] {
    const { constraints, freeRegions, points } = this.body;
    const names = new Set<string | undefined>();
    const reached = new Set([loan.region]);
    for (const region of reached) {
      for (const { shorter, cause, point = '' } of constraints.get(region) ?? []) {
        if (freeRegions.has(shorter)) continue;
        reached.add(shorter);
        for (const { place, how } of points.get(point)?.accesses ?? []) {
          // The second is how `list.push(&item)` puts a borrow into `list`.
          const isStored =
            (how === 'write' && cause === 'Assignment') ||
            (how === 'borrow' && point !== loan.point);
          if (isStored) names.add(this.variableOf(place)?.name);
        }
      }
    }
    names.delete(this.variableOf(loan.place)?.name);
    return [...names].filter((name) => name !== undefined);
  }
}
