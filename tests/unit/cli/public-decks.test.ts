import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inspection } from '../../../src/cli/inspection';
import { readDecks } from '../../../src/cli/read-decks';
import { PUBLIC_DECKS, skipPublicDecks } from '../../support/public-decks';

if (skipPublicDecks) {
  test.skip(`the decks in ${PUBLIC_DECKS} give the results in their manifest`);
} else {
  const manifest = JSON.parse(readFileSync(`${PUBLIC_DECKS}/manifest.json`, 'utf8'));
  test.each(manifest)(
    '$file gives the result in its manifest',
    async ({ file, expect: wanted }) => {
      const { decks, media, reviews } = inspection(await readDecks(`${PUBLIC_DECKS}/${file}`, {}));
      const fronts = decks.flatMap(({ cards }) => cards.map(({ front }) => front));
      const { frontContains, ...counts } = wanted;
      expect({ cards: fronts.length, media, reviews }).toMatchObject(counts);
      if (frontContains) expect(fronts).toContainEqual(expect.stringContaining(frontContains));
    },
  );
}
