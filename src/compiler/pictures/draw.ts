import type { ListedProgram } from '../../lib/cards/card';
import { errorCodes } from '../../lib/cards/diagnostic';
import { spelledOut, type Insertion, type Pictures } from '../../lib/cards/pictures';
import { judgePrograms, type JudgeOptions, type Judgement } from '../rustc/judge';
import type { Submission } from '../rustc/unit';
import { chooseBorrows } from './choose-borrows';
import { spellOut } from './spell-out';
import { traceLoans } from './trace';

export interface JudgedProgram extends Submission, Pick<ListedProgram, 'scene' | 'filling'> {
  judgement: Judgement;
}

export interface Drawing {
  pictures: Pictures;
  /** rustc's dump of its borrows was not understood, so none is drawn. */
  isUnread: boolean;
}

/** The pictures of each program of each card. */
export async function drawPictures(
  cards: JudgedProgram[][],
  options: JudgeOptions,
): Promise<Map<JudgedProgram, Drawing>> {
  const programs = cards.flat().filter(({ judgement }) => !judgement.failure);
  const compiling = programs.filter(compiles);
  const [spellings, traces] = await Promise.all([
    confirmedSpellings(programs, options),
    traceLoans(
      compiling.map((program) => ({ ...program, likelyCompiles: true })),
      options,
    ),
  ]);
  const loansOf = new Map(compiling.map((program, at) => [program, traces[at]]));
  const drawings = new Map<JudgedProgram, Drawing>();
  for (const card of cards) {
    for (const program of card) {
      const [loans, spelling] = [loansOf.get(program), spellings.get(program)];
      const twins = (loans?.length ? twinsOf(program, card) : []).map(({ text, judgement }) => ({
        text,
        errors: judgement.errors,
      }));
      const borrows = chooseBorrows(program.text, loans ?? [], twins);
      const pictures = { ...(borrows.length > 0 && { borrows }), ...(spelling && { spelling }) };
      drawings.set(program, { pictures, isUnread: loans === null });
    }
  }
  return drawings;
}

function compiles({ judgement }: JudgedProgram): boolean {
  return judgement.errors.length === 0;
}

/** Only those to which rustc gives the verdict and codes of the program as written. */
async function confirmedSpellings(
  programs: JudgedProgram[],
  options: JudgeOptions,
): Promise<Map<JudgedProgram, Insertion[]>> {
  const drafts = programs
    .filter(({ judgement }) => !judgement.hasSyntaxError)
    .map((program) => [program, spellOut(program, program.judgement.hiddenLifetimes)] as const)
    .filter(([, spelling]) => spelling.length > 0);
  const judgements = await judgePrograms(
    drafts.map(([program, spelling]) => ({
      ...program,
      text: spelledOut(program.text, spelling),
      likelyCompiles: compiles(program),
    })),
    { ...options, variants: false },
  );
  const outcome = ({ errors, failure, hasSyntaxError }: Judgement): string =>
    JSON.stringify([failure, hasSyntaxError, errors.length === 0, errorCodes(errors)]);
  return new Map(
    drafts.filter(([{ judgement }], at) => outcome(judgement) === outcome(judgements[at])),
  );
}

/** The failing programs of its scene that differ from it in the fewest slots, or else lines. */
function twinsOf(program: JudgedProgram, card: JudgedProgram[]): JudgedProgram[] {
  const lines = program.text.split('\n');
  const distance = ({ filling, text }: JudgedProgram): number => {
    if (filling.length > 0) return filling.filter((one, at) => one !== program.filling[at]).length;
    const others = text.split('\n');
    const missing = (some: string[], from: string[]): number =>
      some.filter((line) => !from.includes(line)).length;
    return missing(lines, others) + missing(others, lines);
  };
  const failing = card.filter((other) => other.scene === program.scene && !compiles(other));
  const distances = failing.map(distance);
  const least = Math.min(...distances);
  return failing.filter((_, at) => distances[at] === least);
}
