import type { Choices } from '../lib/formats/read-options';
import { inspection, type Inspection } from './inspection';
import { readDecks, warnOfGuesses } from './read-decks';
import { counted, printable } from './terminal';

export interface InspectOptions extends Choices {
  json?: boolean;
}

const CARDS_SHOWN = 5;
const SIDE_WIDTH = 40;

/** `outlives inspect`. */
export async function inspect(path: string, { json, ...choices }: InspectOptions): Promise<void> {
  const reading = await readDecks(path, choices);
  const found = inspection(reading);
  warnOfGuesses(reading);
  console.log(
    json ? JSON.stringify(found, null, 2) : printable(summary(reading.format, found).join('\n')),
  );
}

function summary(format: string, { decks, media, reviews, skipped }: Inspection): string[] {
  const total = decks.reduce((sum, { cards }) => sum + cards.length, 0);
  const counts = [counted(total, 'card'), counted(media, 'media file'), counted(reviews, 'review')];
  return [
    `${format}: ${counts.join(', ')}, ${skipped.length} skipped`,
    ...decks.flatMap(({ id, name, cards }) => [
      `\n${name} (${id}): ${counted(cards.length, 'card')}`,
      ...cards
        .slice(0, CARDS_SHOWN)
        .map(({ kind, front, back }) => `  ${kind.padEnd(8)} ${brief(front)} -> ${brief(back)}`),
      ...(cards.length > CARDS_SHOWN ? [`  and ${cards.length - CARDS_SHOWN} more`] : []),
    ]),
    ...skipped.map(({ where, why }, at) => `${at === 0 ? '\n' : ''}Skipped ${where}: ${why}`),
  ];
}

function brief(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return characters.slice(0, SIDE_WIDTH).join('') + (characters.length > SIDE_WIDTH ? '…' : '');
}
