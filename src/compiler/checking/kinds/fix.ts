import type { FixCard } from '../../../lib/cards/card';
import { combinationCount, compilingCount } from '../../../lib/cards/fix/attempt';
import { listAttempts, puzzlesOf } from '../../../lib/cards/fix/puzzles';
import { describeFilling } from '../../../lib/formats/markdown-deck/kinds/slotted-scene';
import { flips, rendered, type CheckedKind } from './kind';

const MIN_COMBINATIONS = 6;
const MIN_PUZZLES = 3;

export const FIX: CheckedKind<FixCard> = {
  claimWords: () => ({
    where: '',
    claimant: 'the fence',
    ifFails: 'the recommended fix does not compile',
    ifCompiles: "the start compiles: each slot's first choice must give a broken program",
  }),
  // As when a statement moves between two slots.
  mayRepeat: true,
  faults: (card) =>
    puzzlesOf(card).flatMap((puzzle) =>
      puzzleFaults(puzzle).map((fault) =>
        puzzle.scene ? `in the scene "${puzzle.scene.id}": ${fault}` : fault,
      ),
    ),
  sameness(card) {
    const { length } = puzzlesOf(card);
    return length < MIN_PUZZLES
      ? [`a fix card needs ${MIN_PUZZLES} puzzles, and this has ${length}`]
      : [];
  },
  transcript: (card) => puzzlesOf(card).flatMap(puzzleTranscript),
};

function puzzleFaults(puzzle: FixCard): string[] {
  const faults: string[] = [];
  const [all, compiling] = [combinationCount(puzzle), compilingCount(puzzle)];
  if (all < MIN_COMBINATIONS)
    faults.push(`${all} combinations, and a fix card needs ${MIN_COMBINATIONS}`);
  if (compiling * 3 > all)
    faults.push(`${compiling} of ${all} combinations compile: more than a third`);
  if (puzzle.goal.html === '') faults.push('the card has no goal');
  if (puzzle.explanation.html === '') faults.push('the card has no explanation');
  return faults;
}

function puzzleTranscript(puzzle: FixCard): string[] {
  const attempts = listAttempts(puzzle);
  const notable = attempts.flatMap(({ result, filling }) => {
    const compiles = result!.errors.length === 0;
    if (!compiles && result!.flippedBy.length === 0) return [];
    return `  ${compiles ? 'compiles' : 'fails'}${flips(result!)}: ${describeFilling(filling)}`;
  });
  return [
    `Goal: ${puzzle.goal.markdown}`,
    attempts[0].text,
    ...rendered(attempts[0].result!),
    `--- ${compilingCount(puzzle)} of ${attempts.length} combinations compile`,
    ...notable,
    `Explanation: ${puzzle.explanation.markdown}`,
  ];
}
