import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { cardKey } from '../../src/lib/cards/deck';
import { newDatabase } from '../../src/lib/formats/anki/container/sqlite';
import { readFile } from '../../src/lib/formats/read-file';
import { plainText } from '../../src/lib/rendering/plain-text';
import { MemoryModel } from '../../src/lib/scheduling/memory-model';
import { replay } from '../../src/lib/scheduling/replay';
import { DEFAULT_SETTINGS } from '../../src/lib/scheduling/settings';

/** `npm run test:anki` points this at packages that Anki has just written. */
const SAMPLES = process.env.ANKI_SAMPLES ?? 'tests/fixtures/anki';

export const sample = (name) => new Uint8Array(readFileSync(join(SAMPLES, name)));
export const readSample = (name) => readFile(sample(name), name);

/** What Anki itself says of the samples. */
export const expected = JSON.parse(readFileSync(join(SAMPLES, 'expected.json'), 'utf8'));

export const words = (html) => plainText(html).replace(/\s+/g, ' ').trim();

export const cardsOf = (reading) =>
  reading.decks.flatMap((deck) =>
    deck.cards.map((card) => ({ ...card, deck, key: cardKey(deck.id, card.id) })),
  );

export const scheduleOf = (log, key) =>
  replay(
    log.filter((entry) => entry.cardKey === key),
    new MemoryModel(DEFAULT_SETTINGS),
  );

/** The legacy sample after some SQL, with entries added to its zip or, where null, taken out. */
export async function altered(sql, entries = {}) {
  const files = unzipSync(sample('legacy.apkg'));
  const database = await newDatabase(files['collection.anki21']);
  database.run(sql || 'select 1');
  const all = { ...files, 'collection.anki21': database.export(), ...entries };
  database.close();
  const kept = Object.entries(all).filter(([, content]) => content !== null);
  return zipSync(
    Object.fromEntries(
      kept.map(([name, content]) => [
        name,
        typeof content === 'string' ? strToU8(content) : content,
      ]),
    ),
    { level: 1 },
  );
}
