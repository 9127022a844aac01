import { VARIANTS, type Variant } from '../../lib/cards/card';
import type { Diagnostic } from '../../lib/cards/diagnostic';
import { startsItem } from './tokens';
import type { Unit } from './unit';

/** A borrow is alive where it must not be. Only here does it matter where exactly that is. */
const ABOUT_A_LOAN = /^E0(373|499|50[0-356]|510|515|524|597|626|71[236])$/;

/** In declarations, which editions 2021 and 2024 read alike. */
const ABOUT_A_DECLARATION = /^E0(046|050|106|107|207|26[12]|392|403|496|637|726)$/;

/** About types, lifetimes, moves and mutability: when a temporary is dropped plays no part. */
const ABOUT_TYPES = /^E0(053|195|30[89]|31[01]|373|38[124]|491|50[789]|515|521|59[46]|621)$/;

/** Where edition 2024 changed what a name means, or what type something has. */
const CHANGED_WORDS = ['gen', 'into_iter', 'macro_rules', 'poll', 'into_future'];

/** The other ways to compile a program that could give the opposite verdict. */
export function variantsToTry(unit: Unit, errors: Diagnostic[]): Variant[] {
  return VARIANTS.filter((variant) =>
    variant === 'polonius'
      ? poloniusMayAccept(errors)
      : variant !== unit.edition && !failsInBothEditions(unit, errors),
  );
}

/** Polonius accepts all that today's checker does, and differs only in where loans are alive. */
function poloniusMayAccept(errors: Diagnostic[]): boolean {
  return errors.length > 0 && errors.every(({ code }) => ABOUT_A_LOAN.test(code ?? ''));
}

function failsInBothEditions(unit: Unit, errors: Diagnostic[]): boolean {
  if (unit.edition < '2021' || CHANGED_WORDS.some((word) => unit.words.has(word))) return false;
  const has = (codes: RegExp): boolean => errors.some(({ code }) => codes.test(code ?? ''));
  if (has(ABOUT_A_DECLARATION)) return true;
  const outlives = errors.some(({ message }) => message === 'lifetime may not live long enough');
  return (outlives || has(ABOUT_TYPES)) && !mayReturnImplTrait(unit);
}

/** In 2024 such a type captures every lifetime in scope. */
function mayReturnImplTrait({ tokens }: Unit): boolean {
  let arrowDepth: number | null = null;
  return tokens.some(({ text, depth }, at) => {
    if (text === '->') arrowDepth = Math.min(arrowDepth ?? depth, depth);
    else if (arrowDepth !== null && depth <= arrowDepth && ['{', ';'].includes(text))
      arrowDepth = null;
    return text === 'impl' && arrowDepth !== null && !startsItem(tokens, at);
  });
}
