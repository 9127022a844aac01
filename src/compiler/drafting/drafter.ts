import type { Edition, Source } from '../../lib/cards/card';
import { withoutSpacing } from '../../lib/cards/typed/spacing';
import type { JudgeOptions } from '../rustc/judge';
import { describe, isBorrowError } from './borrow-errors';
import type { CrateError } from './cargo/crate-errors';
import { CrateIndex } from './cutting/crate-index';
import { cutDown, MAX_LINES } from './cutting/cut-down';
import type { Found } from './documents';
import { draftCard, draftId, whyUnfit, type DraftedCard, type Skipped } from './draft-card';
import { Parsed } from './parsed';
import { findBreak } from './search';
import { compiles, Trials, type Judged } from './trials';
import { cratesUsed } from '../../lib/cards/typed/syntax';

/** What the cards are for. */
export interface Destination {
  edition: Edition;
  /** Those that its programs may use. */
  crates: string[];
  ids: string[];
  programs: Source[];
}

export type Outcome = { where: string } & (DraftedCard | Skipped | { knownAs: string });

/** A longer program that fails is cut down to each of its errors. */
const LONGEST_WHOLE = 30;

/** Drafts cards for one deck, none of them twice. */
export class Drafter {
  private readonly ids: Set<string>;
  private readonly programs: Set<string>;

  constructor(
    private readonly deck: Destination,
    private readonly options: JudgeOptions,
  ) {
    this.ids = new Set(deck.ids);
    this.programs = new Set(deck.programs.map(keyOf));
  }

  async *fromProgram({ where, text, edition = this.deck.edition }: Found): AsyncGenerator<Outcome> {
    const known = this.known({ text, edition });
    if (known) return yield { where, ...known };
    const trials = new Trials(edition, cratesUsed(text, this.deck.crates), this.options);
    let [whole]: Judged<{ text: string }>[] = await trials.judge([{ text }]);
    const { length } = text.split('\n');
    if (compiles(whole.judgement) && length > MAX_LINES)
      whole = (await findBreak(text, whole.judgement, trials)) ?? whole;
    const errors = whole.judgement.errors.filter(isBorrowError);
    const isFit = length <= LONGEST_WHOLE && !whyUnfit(whole.judgement);
    if (isFit || errors.length === 0 || whole.judgement.hasSyntaxError) {
      const why =
        whyUnfit(whole.judgement) ?? `it has no borrow error to cut its ${length} lines down to`;
      return yield { where, ...(length > MAX_LINES ? { why } : await this.card(whole, trials)) };
    }
    const index = new CrateIndex([{ path: where, text: whole.text }]);
    const program = new Parsed(whole.text);
    for (const error of errors) {
      const marks = error.spans.map((span) => ({ file: where, ...program.rangeOf(span) }));
      yield await this.fromCrate({ where, target: { ...error, marks }, edition, index });
    }
  }

  async fromCrate({ where, target, edition, index }: CrateError): Promise<Outcome> {
    const sources = index.modules.map(({ source }) => source.text).join('\n');
    const crates = this.deck.crates.filter((crate) =>
      sources.includes(`${crate.replaceAll('-', '_')}::`),
    );
    const trials = new Trials(edition, crates, this.options);
    const small = await cutDown(target, index, trials);
    if ('why' in small) return { where, why: `${describe(target)}: ${small.why}` };
    return {
      where,
      ...(this.known({ text: small.text, edition }) ?? (await this.card(small, trials))),
    };
  }

  private known(source: Source): { knownAs: string } | undefined {
    const id = draftId(source);
    if (this.ids.has(id)) return { knownAs: `#${id}` };
    return this.programs.has(keyOf(source)) ? { knownAs: 'another card' } : undefined;
  }

  private async card(
    program: Judged<{ text: string }>,
    trials: Trials,
  ): Promise<DraftedCard | Skipped> {
    const card = await draftCard(program, this.deck.edition, trials);
    if ('id' in card) this.ids.add(card.id);
    return card;
  }
}

function keyOf({ text, edition }: Source): string {
  return `${edition}\n${withoutSpacing(text)}`;
}
