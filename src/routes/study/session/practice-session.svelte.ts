import { seenIn, type Answer, type LastSeen } from '$lib/cards/answer';
import { sparing } from '$lib/cards/compiles/draw';
import { recordSeen } from '$lib/storage/log/seen';
import { shuffled } from '$lib/cards/random';
import { readDeckKeys, readMistakeKeys } from '$lib/storage/study/practice';
import { describeStorageError } from '$lib/storage/database/storage-error';
import { readStudyCard } from '$lib/storage/study/study-card';
import { courseSettled } from '$lib/device/startup';
import type { Exit, Showing } from './session';

const CARDS_BEFORE_A_REPEAT = 4;

/** Cards in random order. It moves no card's schedule, and notes only which programs were seen. */
export class PracticeSession {
  /** Undefined while loading, and null at the end. */
  showing = $state.raw<Showing | null>();
  waiting = $state.raw<string[]>([]);
  answers = $state(0);
  repeats = $state(0);
  failure = $state('');
  /** By card. The log keeps what practice showed, but not in which order. */
  private readonly lastSeen: Record<string, LastSeen> = {};
  private readonly query: URLSearchParams;
  private lastId = 0;
  private leftId = '';

  constructor(query: URLSearchParams) {
    this.query = query;
  }

  start = (): Promise<void> => {
    [this.answers, this.repeats] = [0, 0];
    return this.showFirstOf(async () => {
      await courseSettled();
      return shuffled(await keysFor(this.query), Math.random);
    });
  };

  exits(showing: Showing): Exit[] {
    return [
      {
        grade: 'again',
        label: 'Again',
        wait: 'soon',
        take: (answer) => this.leave(showing, answer, true),
      },
      {
        grade: 'good',
        label: 'Next',
        wait: '',
        take: (answer) => this.leave(showing, answer, false),
      },
    ];
  }

  private leave({ id, queued }: Showing, answer: Answer, comesAgain: boolean): void {
    if (id === this.leftId) return;
    this.leftId = id;
    this.answers++;
    for (const seen of seenIn(answer)) (this.lastSeen[queued.key] ??= {})[seen] = Date.now();
    const keys = [...this.waiting];
    if (comesAgain) keys.splice(CARDS_BEFORE_A_REPEAT, 0, queued.key);
    this.repeats += Number(comesAgain);
    void this.showFirstOf(async () => {
      // Practice goes on where nothing can be stored.
      await recordSeen(queued.key, seenIn(answer)).catch(() => {});
      return keys;
    });
  }

  private async showFirstOf(readKeys: () => Promise<string[]>): Promise<void> {
    try {
      const keys = await readKeys();
      let card = null;
      while (!card && keys.length > 0) card = await readStudyCard(keys.shift()!);
      if (card) Object.assign(card.queued.schedule.lastSeen, this.lastSeen[card.queued.key]);
      if (card && 'programs' in card.card) {
        const { lastSeen, reviews } = card.queued.schedule;
        card.card = sparing(card.card, lastSeen, reviews);
      }
      this.waiting = keys;
      this.showing = card && { ...card, id: `${++this.lastId}`, sinceMs: 0 };
      this.failure = '';
    } catch (error) {
      this.failure = describeStorageError(error);
    }
  }
}

async function keysFor(query: URLSearchParams): Promise<string[]> {
  const source = query.get('practice');
  if (source === 'mistakes') return readMistakeKeys();
  if (source === 'deck') return readDeckKeys(query.get('deck') ?? '');
  try {
    return JSON.parse(query.get('cards') ?? '').filter((key: unknown) => typeof key === 'string');
  } catch {
    // An address that was cut short leads to the empty screen.
    return [];
  }
}
