import type { LastSeen } from '../answer';
import type { CompilesCard, Program } from '../card';
import { shuffled, type Random } from '../random';
import { scenesOf } from './scenes';
import { slotsApart } from './twin';

/** So many reviews of a card with scenes open with a program that has never been on screen. */
export const FRESH_REVIEWS = 8;
/** A program, its follow-up and a twin. */
const PROGRAMS_A_REVIEW = 3;

/**
 * A fair coin picks the verdict, so neither the card's mix nor its past gives it away. Scenes take
 * turns, and a card with scenes overrules the coin only to avoid a program that has been seen.
 */
export function drawOpening(card: CompilesCard, lastSeen: LastSeen, random: Random): Program {
  const seenAt = ({ id }: Program): number => lastSeen[id] ?? -1;
  const scenes = scenesOf(card)
    .map(({ programs }) => ({ programs, seenAt: Math.max(...programs.map(seenAt)) }))
    .sort((a, b) => a.seenAt - b.seenAt);
  if (scenes.length > 1 && scenes.at(-1)!.seenAt > 0) scenes.pop();
  let pool = scenes.flatMap(({ programs }) => shuffled(programs, random));
  if (card.scenes) pool = preferring(pool, (program) => seenAt(program) < 0);
  return byCoin(pool, random).sort((a, b) => seenAt(a) - seenAt(b))[0];
}

/** Another program of the same scene, as like `first` as its verdict allows. */
export function drawFollowUp(
  { programs }: CompilesCard,
  first: Program,
  lastSeen: LastSeen,
  random: Random,
): Program | undefined {
  const others = programs.filter(({ id, scene }) => scene === first.scene && id !== first.id);
  return shuffled(byCoin(others, random), random).sort(
    (a, b) =>
      slotsApart(a, first) - slotsApart(b, first) ||
      (lastSeen[a.id] ?? -1) - (lastSeen[b.id] ?? -1),
  )[0];
}

/** The card for use outside reviews: without the new programs that its next reviews will need. */
export function sparing(card: CompilesCard, lastSeen: LastSeen, reviews: number): CompilesCard {
  const left = FRESH_REVIEWS - reviews;
  if (!card.scenes || left <= 0) return card;
  const unseen = scenesOf(card).map(
    ({ programs }) => programs.filter(({ id }) => !(id in lastSeen)).length,
  );
  const total = unseen.reduce((sum, count) => sum + count);
  // With room for this showing. No scene can serve more than every other review.
  const hasEnough =
    total >= (left + 2) * PROGRAMS_A_REVIEW &&
    total - Math.max(...unseen) >= (left / 2 + 2) * PROGRAMS_A_REVIEW;
  if (hasEnough) return card;
  const [{ scene: first }] = card.programs;
  const programs = card.programs.filter(({ id, scene }) => scene === first || id in lastSeen);
  return { ...card, programs };
}

function byCoin(programs: Program[], random: Random): Program[] {
  const compiles = random() < 0.5;
  return preferring(programs, (program) => program.compiles === compiles);
}

function preferring(programs: Program[], test: (program: Program) => boolean): Program[] {
  return programs.some(test) ? programs.filter(test) : programs;
}
