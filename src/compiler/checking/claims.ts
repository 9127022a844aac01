import { attemptIndex, recommendedAttempt } from '../../lib/cards/fix/attempt';
import type { Card } from '../../lib/cards/card';
import { errorCodes, type Diagnostic } from '../../lib/cards/diagnostic';
import { errorsAt } from '../../lib/formats/lock/locked-deck';
import type { CardLines } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import type { JudgedCard } from './judge-cards';

/** Where rustc disagrees with what a card's author wrote. */
export function wrongClaims(card: Card, judged: JudgedCard, lines: CardLines): Problem[] {
  const { locked, failures, syntaxErrors } = judged;
  const lineOf = (program: number): number => lines.fences[card.kind === 'fix' ? 0 : program];
  if (failures.size > 0) {
    const [[program, message]] = failures;
    return [{ line: lineOf(program), message }];
  }
  const problems: Problem[] = [];
  const report = (program: number, message: string): number =>
    problems.push({ line: lineOf(program), message });

  const expectFailure = (program: number, named: string[], ifCompiles: string): void => {
    const errors = errorsAt(locked, program);
    const syntaxError = syntaxErrors.get(program);
    if (errors.length === 0) report(program, ifCompiles);
    else if (syntaxError)
      report(program, `a syntax error cannot be a card's reason: ${describe(syntaxError)}`);
    else if (named.length > 0 && named.join() !== errorCodes(errors).join()) {
      const given = errorCodes(errors).join(', ') || 'no code';
      report(
        program,
        `the fence names ${named.join(', ')}, but rustc gives ${given}: ${describe(errors[0])}`,
      );
    }
  };
  const expectSuccess = (program: number, ifFails: string): void => {
    const [error] = errorsAt(locked, program);
    if (error) report(program, `${ifFails}: ${describe(error)}`);
  };

  if (card.kind === 'compiles') {
    card.programs.forEach(({ compiles, codes }, at) => {
      if (compiles) expectSuccess(at, 'the fence says that this compiles, but it does not');
      else expectFailure(at, codes, 'the fence says compile_fail, but this compiles');
    });
  } else if (card.kind === 'fix') {
    expectFailure(
      0,
      card.codes,
      "the start compiles: each slot's first choice must give a broken program",
    );
    expectSuccess(
      attemptIndex(card, recommendedAttempt(card)),
      'the recommended fix does not compile',
    );
  }
  return problems;
}

function describe({ code, message, spans }: Diagnostic): string {
  const line = spans.find((span) => span.primary)?.line;
  return `${code ? `${code} ` : ''}${message.split('\n')[0]}${line ? ` (line ${line} of the program)` : ''}`;
}
