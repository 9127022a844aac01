import { expect, test } from '../../support/browser/browser';
import { alwaysDraw, builtInDecks, shownCard } from '../../support/browser/study';

/** Runs in the page, because a round trip for each of a thousand steps would take minutes. */
async function walkThroughDeck() {
  const seen: string[] = [];
  const faults: string[] = [];
  const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  const measure = (where: string) => {
    if (document.documentElement.scrollWidth > 360) faults.push(`${where}: the page overflows`);
    for (const code of all('[data-code]')) {
      if (parseFloat(getComputedStyle(code).fontSize) < 12) faults.push(`${where}: small code`);
      if (code.scrollWidth > code.clientWidth) faults.push(`${where}: the code overflows`);
    }
    for (const line of all('[data-code] .text')) {
      const rows = line.offsetHeight / parseFloat(getComputedStyle(line).lineHeight);
      if (rows > 1.5) faults.push(`${where}: wraps: ${line.textContent}`);
    }
  };
  await document.fonts.load('12px "JetBrains Mono"');
  for (let card; ([card] = all('[data-card-id]'))[0];) {
    const id = card.dataset.cardId!;
    measure(`${id}, question`);
    for (const name of card.dataset.cardKind === 'fix'
      ? ['Check', 'Show the fix']
      : ["I don't know"]) {
      all('button')
        .find((button) => button.textContent!.trim() === name)!
        .click();
      await pause();
      measure(`${id}, after ${name}`);
    }
    if (all('[data-explanation], [data-twin]').length === 2) seen.push(id);
    all('[aria-label="Next"]')[0].click();
    while (card.isConnected) await pause();
  }
  return { seen, faults };
}

for (const compiles of [false, true]) {
  test(`every built-in card fits 360 px, drawing programs that ${compiles ? 'compile' : 'fail'}`, async ({
    page,
  }) => {
    await alwaysDraw(page, compiles);
    for (const deck of builtInDecks()) {
      await page.goto(`study?practice=deck&deck=${deck.id}`);
      await expect(shownCard(page)).toBeVisible();
      const { seen, faults } = await page.evaluate(walkThroughDeck);
      expect.soft(faults).toEqual([]);
      expect(seen.sort()).toEqual(deck.cards.map(({ id }) => id).sort());
    }
  });
}
