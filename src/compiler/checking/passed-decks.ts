import { existsSync, readFileSync } from 'node:fs';
import { programsOf } from '../../lib/cards/kinds';
import { lockPathOf } from '../../lib/formats/lock/lock';
import { Cache, digest } from '../rustc/cache';
import type { JudgeOptions } from '../rustc/judge';
import type { CheckedDeck } from './check-deck';
import { repeatKey } from './strict-rules';

/** What a deck that passed leaves behind. */
export interface Pass {
  summary: string;
  /** Hashes of what no other deck in a run may have too. */
  marks: string[];
}

/** A deck passes again, unparsed, while its text, its lock, the rules and the checker are the same. */
export class PassedDecks {
  private readonly cache: Cache<Pass>;

  constructor(
    { cache, toolchain }: JudgeOptions,
    private readonly rules: { strict?: boolean; varied?: boolean; writeLocks: boolean },
  ) {
    this.cache = new Cache(cache, toolchain, 'decks');
  }

  get(file: string, text: string): Pass | undefined {
    return this.cache.get(this.keyOf(file, text));
  }

  set(deck: CheckedDeck, text: string, summary: string): void {
    this.cache.set(this.keyOf(deck.file, text), { summary, marks: this.marksOf(deck) });
  }

  marksOf({ parsed: { deck } }: Pick<CheckedDeck, 'parsed'>): string[] {
    const programs = this.rules.strict ? deck.cards.flatMap(programsOf).map(repeatKey) : [];
    return [...new Set([deck.id, ...programs])].map((mark) => digest(mark));
  }

  private keyOf(file: string, text: string): string {
    const { strict, varied, writeLocks } = this.rules;
    const path = lockPathOf(file);
    const lock = existsSync(path) ? digest(readFileSync(path)) : null;
    return JSON.stringify([file, strict, varied, writeLocks, lock, text]);
  }
}
