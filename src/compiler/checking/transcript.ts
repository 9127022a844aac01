import {
  allAttempts,
  attemptCode,
  compilingCount,
  judgeAttempt,
  startAttempt,
} from '../../lib/cards/fix/attempt';
import type { Card, CompilesCard, FixCard, Variant } from '../../lib/cards/card';
import type { Diagnostic } from '../../lib/cards/diagnostic';

/** A card's prose beside rustc's output, for checking that one is true of the other. */
export function transcript(card: Card): string[] {
  if (card.kind !== 'compiles' && card.kind !== 'fix') return [];
  const body = card.kind === 'fix' ? fixTranscript(card) : compilesTranscript(card);
  return [`\n=== ${card.id}: ${card.title.markdown}`, ...body];
}

function compilesTranscript(card: CompilesCard): string[] {
  return card.programs.flatMap(({ code, edition, compiles, errors, flippedBy, explanation }) => [
    `--- ${compiles ? 'compiles' : 'fails'} in edition ${edition}${flips(flippedBy)}`,
    code.text,
    ...rendered(errors),
    `Explanation: ${explanation.markdown}`,
  ]);
}

function fixTranscript(card: FixCard): string[] {
  const start = startAttempt(card);
  const notable = allAttempts(card).flatMap((attempt) => {
    const { verdict, flippedBy } = judgeAttempt(card, attempt);
    if (verdict === 'fails' && flippedBy.length === 0) return [];
    const choices = card.slots.map(
      (slot, at) => `$${at + 1} = ${slot.choices[attempt[at]].text || '(nothing)'}`,
    );
    return [`  ${verdict}${flips(flippedBy)}: ${choices.join('  |  ')}`];
  });
  return [
    `Goal: ${card.goal.markdown}`,
    attemptCode(card, start).text,
    ...rendered(judgeAttempt(card, start).errors),
    `--- ${compilingCount(card)} of ${card.outcomes.length} combinations compile`,
    ...notable,
    `Explanation: ${card.explanation.markdown}`,
  ];
}

function rendered(errors: Diagnostic[]): string[] {
  return errors.map((error) => error.rendered);
}

function flips(variants: Variant[]): string {
  return variants.length > 0 ? ` (the opposite under ${variants.join(', ')})` : '';
}
