import type { CompilesCard, FixCard, Program } from '../../../src/lib/cards/card';
import { puzzlesOf } from '../../../src/lib/cards/fix/puzzles';
import { queuedCard } from '../../../src/lib/scheduling/queued-card';
import { NEW_SCHEDULE } from '../../../src/lib/scheduling/schedule';
import { expect, test } from '../../support/browser/browser';
import { storeRows } from '../../support/browser/stored-tables';
import { builtInDecks } from '../../support/browser/study';

/** A copy of a card that can show only one thing, and the throw of the coin that draws it. */
interface Showing {
  card: CompilesCard | FixCard;
  coin: number;
}

/** Every puzzle; of the programs, the longest, the widest, and the one with the longest reason. */
function hardestShowings(card: CompilesCard | FixCard): Showing[] {
  if (card.kind === 'fix') return puzzlesOf(card).map((puzzle) => ({ card: puzzle, coin: 0 }));
  const lines = ({ code }: Program) => code.text.split('\n');
  const picked: Program[] = [];
  for (const size of [
    (program: Program) => lines(program).length,
    (program: Program) => Math.max(...lines(program).map(({ length }) => length)),
    (program: Program) => program.explanation.html.length,
  ]) {
    // Among equals, one that is picked already, and then one with an error to draw.
    const failingFirst = card.programs.toSorted((a, b) => Number(a.compiles) - Number(b.compiles));
    picked.push([...picked, ...failingFirst].reduce((a, b) => (size(b) > size(a) ? b : a)));
  }
  return [...new Set(picked)].map((program) => {
    const twin = card.programs.filter(
      ({ scene, compiles }) => scene === program.scene && compiles !== program.compiles,
    );
    const programs = [program, ...twin.slice(0, 1)];
    return { card: { ...card, programs }, coin: program.compiles ? 0.1 : 0.9 };
  });
}

/** Runs in the page, because a round trip for each of thousands of steps would take minutes. */
async function walk(showings: { key: string; coin: number }[]) {
  const faults: string[] = [];
  const met = { reasons: 0, slots: 0, cues: 0 };
  const all = (selector: string) =>
    [...document.querySelectorAll<HTMLElement>(selector)].filter(
      (one) => !one.closest('.stage[aria-hidden]'),
    );
  const box = (selector: string) => all(selector)[0].getBoundingClientRect();
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const click = async (control: HTMLElement) => {
    control.click();
    await Promise.resolve();
  };
  const press = (name: string) =>
    click(all('.dock button').find((button) => button.textContent!.trim() === name)!);

  const measure = async (where: string) => {
    // The app measures on a resize, and waiting for a frame at each step would double the walk.
    dispatchEvent(new Event('resize'));
    await Promise.resolve();
    if (document.documentElement.scrollWidth > 360) faults.push(`${where}: the page overflows`);
    for (const code of all('[data-code]')) {
      if (parseFloat(getComputedStyle(code).fontSize) < 12) faults.push(`${where}: small code`);
      if (code.scrollWidth > code.clientWidth) faults.push(`${where}: the code overflows`);
    }
    for (const line of all('[data-code] .text')) {
      const rows = line.offsetHeight / parseFloat(getComputedStyle(line).lineHeight);
      if (rows > 1.5) faults.push(`${where}: wraps: ${line.textContent}`);
    }
    const fold = Math.min(
      ...all('.dock, [data-missed]').map((cover) => cover.getBoundingClientRect().top),
    );
    const isCutOff = box('[data-code] [data-line]:last-child').bottom > fold + 6;
    const cue = box('[data-more-lines]');
    if (isCutOff !== (cue.height > 0 && cue.top < fold)) faults.push(`${where}: a wrong cue`);
    met.cues += Number(isCutOff);
  };

  const openEverySlot = async (where: string) => {
    for (const slot of all('[data-slot]')) {
      await click(slot);
      const { top, bottom } = slot.getBoundingClientRect();
      if (top < box('header').bottom || bottom > innerHeight - box('dialog').height)
        faults.push(`${where}: slot ${slot.dataset.slot} is hidden`);
      met.slots++;
      await click(all('dialog [aria-label="Close"]')[0]);
      scrollTo(0, 0);
    }
  };

  await document.fonts.load('12px "JetBrains Mono"');
  // A link within the app, since no server would take so long an address.
  const cards = JSON.stringify(showings.map(({ key }) => key));
  let next = document.body.appendChild<HTMLElement>(document.createElement('a'));
  next.setAttribute('href', `study?${new URLSearchParams({ practice: 'cards', cards })}`);
  let card: HTMLElement | undefined;
  for (const { key, coin } of showings) {
    Math.random = () => coin;
    next.click();
    while (card?.isConnected || !all('[data-card-id]')[0]) await pause();
    [card] = all('[data-card-id]');
    if (!key.endsWith(`/${card.dataset.cardId}`)) throw new Error(`${key} was not shown`);
    await measure(`${key}, question`);
    if (card.dataset.cardKind === 'fix') {
      await openEverySlot(key);
      await press('Check');
      await measure(`${key}, after Check`);
      await press('Show the fix');
    } else {
      await press("I don't know");
    }
    await measure(`${key}, answer`);
    const reason = box('[data-explanation]');
    if (reason.top < box('header').bottom || reason.bottom > box('.dock').top + 1)
      faults.push(`${key}: the reason is not on screen`);
    met.reasons += all('[data-twin]').length;
    [next] = all('[aria-label="Next"]');
  }
  return { faults, met };
}

test('every built-in card fits a phone: its code, its slots, its cue and its reason', async ({
  page,
}) => {
  test.slow();
  const rows = builtInDecks().flatMap(({ id: deckId, cards }) =>
    cards.flatMap((whole) =>
      hardestShowings(whole as CompilesCard | FixCard).map(({ card, coin }, at) => {
        const id = `${card.id}~${at}`;
        return { key: `${deckId}/${id}`, deckId, coin, card: { ...card, id } };
      }),
    ),
  );
  await page.goto('decks');
  await expect(page.locator('[data-deck-id]')).toHaveCount(builtInDecks().length);
  await storeRows(page, {
    cards: rows.map(({ key, card }) => ({ key, card, position: 0, retired: false })),
    schedules: rows.map(({ key, deckId }) =>
      queuedCard({ key, deckId, rank: 0, retired: false, deckOff: true }, NEW_SCHEDULE),
    ),
  });

  const { faults, met } = await page.evaluate(
    walk,
    rows.map(({ key, coin }) => ({ key, coin })),
  );
  expect(faults).toEqual([]);
  expect(met.reasons).toBe(rows.length);
  expect(met.slots).toBeGreaterThanOrEqual(rows.flatMap(({ card }) => card.slots ?? []).length);
  expect(met.cues).toBeGreaterThan(0);
});
