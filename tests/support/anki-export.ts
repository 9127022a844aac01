import { readFileSync } from 'node:fs';
import { cardKey } from '../../src/lib/cards/deck';
import { readFile } from '../../src/lib/formats/read-file';
import { writeFiles } from '../../src/lib/formats/write-file';
import { DAY_MS, MINUTE_MS, momentAt } from '../../src/lib/scheduling/study-day';
import { readSample } from './anki';

const START_MS = Date.UTC(2025, 2, 1, 12);
const prose = (html) => ({ html });

const ownCards = [
  {
    id: 'choice',
    kind: 'choice',
    tags: ['two words'],
    prompt: prose('<p>Which are <code>Copy</code>?</p>'),
    options: [
      { text: prose('&amp;T'), right: true },
      { text: prose('&amp;mut T'), right: false },
    ],
    explanation: prose('<p>A mutable borrow is unique.</p>'),
  },
  {
    id: 'path-in-gap',
    kind: 'cloze',
    front: prose('<code>{{c2::x}} = <span class="cloze">[...]</span>;</code>'),
    back: prose('<code>{{c2::x}} = <span class="cloze">A { b: B { c: Vec::new() }}</span>;</code>'),
  },
  { id: 'unmarked-gap', kind: 'cloze', front: prose('1 + ? = 3'), back: prose('1 + 2 = 3') },
];

function studied(deck) {
  const entry = (card, id, days, action) => {
    const moment = momentAt(START_MS + days * DAY_MS, 0, 4);
    return {
      id,
      cardKey: cardKey(deck.id, deck.cards[card].id),
      order: moment.atMs,
      ...moment,
      ...action,
    };
  };
  const review = (grade, phase, interval) => ({
    type: 'review',
    grade,
    phase,
    interval,
    tookMs: 4000,
  });
  return [
    entry(0, 'a', 0, review('good', 'new', { minutes: 10 })),
    entry(0, 'b', (10 * MINUTE_MS) / DAY_MS, review('good', 'learning', { days: 3 })),
    entry(0, 'c', 3, review('again', 'review', { minutes: 10 })),
    entry(0, 'd', 3.1, { type: 'undo', target: 'c' }),
    entry(0, 'e', 3.2, review('hard', 'review', { days: 7 })),
    // At the same instant as another card's review, which Anki's log cannot hold.
    entry(1, 'f', 0, review('easy', 'new', { days: 9 })),
    entry(1, 'g', 1, { type: 'suspend', on: true }),
  ];
}

/** Cards of all five kinds, with media and a history in every phase, and their package. */
export async function exportedSample() {
  const imported = await readSample('modern.apkg');
  const lock = 'decks/04-signatures.lock.json';
  const [course] = (await readFile(readFileSync(lock), lock)).decks;
  const own = {
    id: 'own',
    title: 'Own',
    description: '',
    lesson: null,
    crates: [],
    cards: ownCards,
  };
  const content = {
    decks: [...imported.decks, course, own],
    media: imported.media,
    log: [...imported.history, ...imported.suspensions, ...studied(course)],
  };
  const [{ bytes }] = await writeFiles('apkg', content);
  return { ...content, bytes };
}
