import type { Edition } from '../../lib/cards/card';
import { judgePrograms, type JudgeOptions, type Judgement } from '../rustc/judge';
import { unitOf } from '../rustc/unit';

export type Judged<Some> = Some & { judgement: Judgement };

/** Judges the many forms of one program. */
export class Trials {
  constructor(
    readonly edition: Edition,
    readonly crates: string[],
    private readonly options: JudgeOptions,
  ) {}

  /** Those on which rustc gives no verdict are there too, with a `failure`. */
  async judge<Some extends { text: string }>(programs: Some[]): Promise<Judged<Some>[]> {
    const { edition, crates } = this;
    const judgements = await judgePrograms(
      programs.map(({ text }) => ({ text, edition, crates })),
      // Nearly all are thrown away, so they would only fill the cache.
      { ...this.options, variants: false, cache: null },
    );
    return programs.map((program, at) => ({ ...program, judgement: judgements[at] }));
  }

  async judgeOne(text: string): Promise<Judgement> {
    return (await this.judge([{ text }]))[0].judgement;
  }

  /** How many forms of a program to try at once. Some cannot share a run of rustc. */
  roundSize(text: string): number {
    return unitOf({ text, edition: this.edition }).needsOwnCrate ? 14 : 48;
  }
}

export function compiles({ errors, failure }: Judgement): boolean {
  return errors.length === 0 && !failure;
}
