import type { CompilesCard, Program } from '../../../lib/cards/card';
import { isCheckpoint } from '../../../lib/cards/compiles/checkpoint';
import { FRESH_REVIEWS } from '../../../lib/cards/compiles/draw';
import { scenesOf } from '../../../lib/cards/compiles/scenes';
import { describeFilling } from '../../../lib/formats/markdown-deck/kinds/slotted-scene';
import { flips, rendered, type CheckedKind } from './kind';

const MIN_SCENES = 4;
/** With fewer, the follow-up's verdict could be told from the first program's. */
const MIN_OF_A_VERDICT_IN_A_SCENE = 2;

export const COMPILES: CheckedKind<CompilesCard> = {
  claimWords({ filling }) {
    const hasSlots = filling.length > 0;
    const claimant = hasSlots ? 'the case' : 'the fence';
    return {
      where: hasSlots ? `with ${describeFilling(filling)}: ` : '',
      claimant,
      ifFails: `${claimant} says that this compiles, but it does not`,
      ifCompiles: `${claimant} says ${hasSlots ? 'that this fails' : 'compile_fail'}, but this compiles`,
    };
  },
  mayRepeat: false,
  faults({ programs }) {
    const faults: string[] = [];
    if (rarerVerdictCount(programs) === 0) {
      faults.push(
        'a compiles card needs both verdicts: a program that compiles and one that does not',
      );
    }
    if (programs.some((program) => program.explanation.html === ''))
      faults.push('a program has no explanation');
    return faults;
  },
  sameness(card) {
    if (isCheckpoint(card)) return [];
    const scenes = scenesOf(card);
    const faults = scenes
      .filter(({ programs }) => rarerVerdictCount(programs) < MIN_OF_A_VERDICT_IN_A_SCENE)
      .flatMap(({ heading }) =>
        heading
          ? `the scene "${heading.id}" needs ${MIN_OF_A_VERDICT_IN_A_SCENE} programs of each verdict`
          : [],
      );
    if (scenes.length < MIN_SCENES)
      faults.push(`a compiles card needs ${MIN_SCENES} scenes, and this has ${scenes.length}`);
    if (rarerVerdictCount(card.programs) < FRESH_REVIEWS)
      faults.push(`a compiles card needs ${FRESH_REVIEWS} programs of each verdict`);
    return faults;
  },
  transcript: ({ programs }) =>
    programs.flatMap((program) => [
      `--- ${program.compiles ? 'compiles' : 'fails'} in edition ${program.edition}${flips(program)}`,
      program.code.text,
      ...rendered(program),
      `Explanation: ${program.explanation.markdown}`,
    ]),
};

function rarerVerdictCount(programs: Program[]): number {
  const compiling = programs.filter(({ compiles }) => compiles).length;
  return Math.min(compiling, programs.length - compiling);
}
