import type { Card, Claim } from '../../lib/cards/card';
import { errorCodes, type Diagnostic } from '../../lib/cards/diagnostic';
import { programsOf } from '../../lib/cards/kinds';
import type { CardLines } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import type { JudgedCard } from './judge-cards';
import type { ClaimWords } from './kinds/kind';
import { kindOf } from './kinds/table';

/** Where rustc disagrees with what a card's author wrote. */
export function wrongClaims(card: Card, judged: JudgedCard, lines: CardLines): Problem[] {
  const { results, failures, syntaxErrors } = judged;
  const programs = programsOf(card);
  if (failures.size > 0) {
    const [[at, message]] = failures;
    return [{ line: lines.fences[programs[at].fence], message }];
  }
  return programs.flatMap((program, at) => {
    if (!program.claim) return [];
    const words = kindOf(card)!.claimWords(program);
    const message = disagreement(program.claim, results[at].errors, syntaxErrors.get(at), words);
    return message ? { line: lines.fences[program.fence], message: words.where + message } : [];
  });
}

function disagreement(
  { compiles, codes }: Claim,
  errors: Diagnostic[],
  syntaxError: Diagnostic | undefined,
  words: ClaimWords,
): string | null {
  if (compiles) return errors.length > 0 ? `${words.ifFails}: ${describe(errors[0])}` : null;
  if (errors.length === 0) return words.ifCompiles;
  if (syntaxError) return `a syntax error cannot be a card's reason: ${describe(syntaxError)}`;
  if (codes.length === 0 || codes.join() === errorCodes(errors).join()) return null;
  const given = errorCodes(errors).join(', ') || 'no code';
  return `${words.claimant} names ${codes.join(', ')}, but rustc gives ${given}: ${describe(errors[0])}`;
}

function describe({ code, message, spans }: Diagnostic): string {
  const line = spans.find((span) => span.primary)?.line;
  return `${code ? `${code} ` : ''}${message.split('\n')[0]}${line ? ` (line ${line} of the program)` : ''}`;
}
