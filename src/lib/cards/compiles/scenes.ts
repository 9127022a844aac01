import {
  MAIN_SCENE,
  type CompilesCard,
  type ListedProgram,
  type Program,
  type Result,
  type Scene,
} from '../card';
import { errorCodes } from '../diagnostic';
import { twinOf } from './twin';

/** A scene with its programs. The main scene has no heading. */
export interface FilledScene {
  heading: Scene | undefined;
  programs: Program[];
}

export function scenesOf({ programs, scenes }: CompilesCard): FilledScene[] {
  return [...new Set(programs.map(({ scene }) => scene))].map((id) => ({
    heading: scenes?.find((scene) => scene.id === id),
    programs: programs.filter(({ scene }) => scene === id),
  }));
}

export function listPrograms(card: CompilesCard): ListedProgram[] {
  let fence = -1;
  return scenesOf(card).flatMap(({ heading, programs }) =>
    programs.map((program, at) => {
      const { id, code, edition, explanation, scene, choices, compiles, codes, ...result } =
        program;
      if (at === 0 || !heading?.slotted) fence++;
      return {
        text: code.text,
        edition,
        scene: scene ?? MAIN_SCENE,
        fence,
        filling: heading?.slotted?.slots.map((slot, at) => slot[choices?.[at] ?? 0]) ?? [],
        claim: { compiles, codes },
        result: card.checkedBy === null ? null : result,
      };
    }),
  );
}

export function withProgramResults(card: CompilesCard, results: Result[]): CompilesCard {
  const programs = card.programs.map((program, at) => ({
    ...program,
    ...results[at],
    compiles: results[at].errors.length === 0,
    codes: errorCodes(results[at].errors),
  }));
  return { ...card, programs };
}

/** As many programs as can be read at once, for places that cannot draw one: a pair from two scenes. */
export function samplePrograms(card: CompilesCard): Program[] {
  if (!card.scenes) return card.programs;
  return scenesOf(card)
    .slice(0, 2)
    .flatMap(({ programs: [first] }) => [first, twinOf(card, first) ?? []].flat());
}
