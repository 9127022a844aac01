import { mediaIdsIn } from '../../cards/kinds';
import type { Export } from '../../formats/contents';
import { logOfCards } from '../../scheduling/linked-keys';
import { db, read } from '../database/database';
import { rowsOfDeck } from '../pages/scan-rows';
import { readSettings } from '../database/preferences';
import { readDeckLog } from '../log/read-log';

/** A deck's current cards in order. Their media and log are read only if `isWhole`. */
export function readDeckExport(
  deckId: string,
  isWhole: boolean,
): Promise<Export & { mediaCount: number }> {
  return read(async () => {
    const row = await db.decks.get(deckId);
    if (!row) throw new Error('The deck is no longer on this device.');
    const rows = (await rowsOfDeck('cards', deckId))
      .filter(({ retired }) => !retired)
      .sort((a, b) => a.position - b.position);
    const cards = rows.map(({ card }) => card);
    const { id, title, description, lesson, crates, style } = row;
    const decks = [{ id, title, description, lesson, crates, style, cards }];
    const mediaIds = [...new Set([lesson, ...cards].flatMap(mediaIdsIn))];
    if (!isWhole) return { decks, media: [], log: [], mediaCount: mediaIds.length };

    const log = logOfCards(
      await readDeckLog(id),
      rows.map(({ key }) => key),
    );
    const media = (await db.media.bulkGet(mediaIds)).flatMap((file) =>
      file ? { ...file, bytes: new Uint8Array(file.bytes) } : [],
    );
    return {
      decks,
      media,
      log,
      settings: await readSettings(),
      mediaCount: media.length,
    };
  });
}
