import type { Card, Claim } from '../../lib/cards/card';
import { errorCodes, type Diagnostic } from '../../lib/cards/diagnostic';
import { programsOf } from '../../lib/cards/kinds';
import type { CardLines } from '../../lib/formats/markdown-deck/parse-deck';
import type { Problem } from '../../lib/formats/markdown-deck/problem';
import { findForbidden } from '../rustc/forbidden';
import type { Judgement } from '../rustc/judge';
import type { ClaimWords } from './kinds/kind';
import { kindOf } from './kinds/table';

// Macro arguments are parsed only on expansion.
const MACRO_SYNTAX_ERROR = /^(expected |unexpected |no rules expected|invalid format string)/;

/** Where rustc disagrees with what a card's author wrote, or gave no verdict. */
export function wrongClaims(card: Card, judgements: Judgement[], lines: CardLines): Problem[] {
  const programs = programsOf(card);
  const unjudged = new Map<number, Problem>();
  programs.forEach(({ text, edition, fence }, at) => {
    const { failure } = judgements[at];
    if (!failure) return;
    const line = lines.fences[fence] + (findForbidden(text, edition)?.line ?? 0);
    unjudged.set(line, { line, message: failure });
  });
  if (unjudged.size > 0) return [...unjudged.values()];
  return programs.flatMap((program, at) => {
    if (!program.claim) return [];
    const words = kindOf(card)!.claimWords(program);
    const message = disagreement(program.claim, judgements[at], words);
    return message ? { line: lines.fences[program.fence], message: words.where + message } : [];
  });
}

function disagreement(
  { compiles, codes }: Claim,
  { errors, hasSyntaxError }: Judgement,
  words: ClaimWords,
): string | null {
  if (compiles) return errors.length > 0 ? `${words.ifFails}: ${describe(errors[0])}` : null;
  if (errors.length === 0) return words.ifCompiles;
  const syntaxError = errors.find(
    ({ code, message }) => hasSyntaxError || (!code && MACRO_SYNTAX_ERROR.test(message)),
  );
  if (syntaxError) return `a syntax error cannot be a card's reason: ${describe(syntaxError)}`;
  if (codes.length === 0 || codes.join() === errorCodes(errors).join()) return null;
  const given = errorCodes(errors).join(', ') || 'no code';
  return `${words.claimant} names ${codes.join(', ')}, but rustc gives ${given}: ${describe(errors[0])}`;
}

function describe({ code, message, spans }: Diagnostic): string {
  const line = spans.find((span) => span.primary)?.line;
  return `${code ? `${code} ` : ''}${message.split('\n')[0]}${line ? ` (line ${line} of the program)` : ''}`;
}
