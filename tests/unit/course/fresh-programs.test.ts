import { expect, test } from 'vitest';
import { seenIn, withGlimpses } from '$lib/cards/answer';
import { sparing } from '$lib/cards/compiles/draw';
import {
  currentTurn,
  giveLine,
  giveVerdict,
  roundAnswer,
  roundTwin,
  startRound,
} from '$lib/cards/compiles/round';
import { fixAnswer, startFix } from '$lib/cards/fix/round';
import { seededRandom } from '$lib/cards/random';
import { readCourse } from '../../../scripts/build/course';

const cards = readCourse().flatMap((deck) => deck.cards);
const LEARNERS = 5;

/** What a card's log would give, kept by hand, and beside it all that the screen has shown. */
function learner(card, seed: string) {
  const random = seededRandom(seed);
  let lastSeen = {};
  const onScreen = new Set<string>();
  let clock = 0;
  // A right answer shows the most: it brings a follow-up.
  const answer = (drawnFrom, isReview: boolean) => {
    let round = startRound(drawnFrom, { ...lastSeen }, random);
    const [{ program: opening }] = round.turns;
    const wasOnScreen = onScreen.has(opening.id);
    while (round.step === 'verdict')
      round = giveVerdict(round, currentTurn(round).program.compiles, random);
    const given = roundAnswer(giveLine(round, null));
    for (const { id } of [...round.turns.map(({ program }) => program), roundTwin(round)])
      onScreen.add(id);
    if (isReview) for (const id of seenIn(given)) lastSeen[id] = ++clock;
    else lastSeen = withGlimpses(lastSeen, seenIn(given));
    return { opening, wasOnScreen, firstSight: given.programs[0].firstSight };
  };
  return {
    review: () => answer(card, true),
    practise: (reviews: number) => answer(sparing(card, lastSeen, reviews), false),
  };
}

test.each([
  ['', 0],
  [', whatever is practised between them', 2],
])(
  "a card's first 8 reviews open with a program never on screen, in another scene than the last%s",
  (_, practices) => {
    const faults = new Set<string>();
    for (const card of cards.filter(({ kind }) => kind === 'compiles')) {
      for (let seed = 0; seed < LEARNERS; seed++) {
        const { review, practise } = learner(card, `${card.id} ${seed}`);
        let last;
        for (let reviews = 0; reviews < 10; reviews++) {
          for (let turn = 0; turn < practices; turn++) practise(reviews);
          const { opening, wasOnScreen, firstSight } = review();
          if (reviews < 8 && wasOnScreen) faults.add(`${card.id}: seen before`);
          if (firstSight === wasOnScreen) faults.add(`${card.id}: miscounted as never seen`);
          if (last && last.scene === opening.scene) faults.add(`${card.id}: one scene twice`);
          last = opening;
        }
      }
    }
    expect([...faults]).toEqual([]);
  },
);

test('two reviews of a fix card in a row never share a puzzle', () => {
  for (const card of cards.filter(({ kind }) => kind === 'fix')) {
    const lastSeen = {};
    const asked = [1, 2, 3, 4].map((clock) => {
      const round = startFix(card, lastSeen);
      for (const id of seenIn(fixAnswer(round))) lastSeen[id] = clock;
      return round.card.scene?.id;
    });
    expect(new Set(asked.slice(0, 3)).size, card.id).toBe(3);
    expect(asked[3], card.id).not.toBe(asked[2]);
  }
});
