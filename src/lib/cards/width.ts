import type { Program, Puzzle } from './card';

// A card's code keeps one size from question to answer, so it is sized for all that may come.

export function widestInScene(programs: Program[], { scene }: Program): number {
  return widest(programs.flatMap((other) => (other.scene === scene ? other.code.text : [])));
}

export function widestAttempt({ template, slots }: Puzzle): number {
  const fillings = slots.map(({ choices }) =>
    choices.reduce((longest, { text }) => (text.length > longest.length ? text : longest), '....'),
  );
  return widest([
    template.map((piece) => (typeof piece === 'number' ? fillings[piece] : piece.text)).join(''),
  ]);
}

function widest(texts: string[]): number {
  return texts
    .flatMap((text) => text.split('\n'))
    .reduce((most, { length }) => Math.max(most, length), 0);
}
