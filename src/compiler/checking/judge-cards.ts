import type { Card, Edition, Outcome, Variant } from '../../lib/cards/card';
import type { Diagnostic } from '../../lib/cards/diagnostic';
import { cardSources, type Source } from '../../lib/cards/kinds';
import type { LockedCard } from '../../lib/formats/lock/lock';
import { compileAll, PARSE_ONLY, type Compiled } from '../rustc/batch';
import type { RustcOptions } from '../rustc/run-rustc';

/** Hears how many checks are coming, and how many are done. */
export interface Progress {
  expect(count: number): void;
  advance(count: number): void;
}

export interface JudgedCard {
  locked: LockedCard;
  /** By program: why rustc gave no verdict. */
  failures: Map<number, string>;
  /** By program, for those that carry a claim: the syntax error. */
  syntaxErrors: Map<number, Diagnostic>;
}

export type DeckOptions = Pick<RustcOptions, 'toolchain' | 'crateFlags' | 'timeLimitSeconds'>;

// Macro arguments are parsed only on expansion, which a parse-only run skips.
const MACRO_SYNTAX_ERROR = /^(expected |unexpected |no rules expected|invalid format string)/;

export async function judgeCards(
  cards: Card[],
  options: DeckOptions,
  progress: Progress,
): Promise<Map<string, JudgedCard>> {
  const sources = new Map(cards.map((card) => [card, cardSources(card)]));
  const all = [...sources.values()].flat();
  const claimed = (card: Card): Source[] =>
    sources.get(card)?.slice(0, card.kind === 'fix' ? 1 : undefined) ?? [];
  const compile = (list: Source[], how: How): Promise<Lookup> =>
    compileByEdition(list, { ...options, ...how }, progress);
  const inEdition = async (edition: Edition): Promise<Lookup> => {
    const others = all.filter((source) => source.edition !== edition);
    const lookup = await compile(
      others.map(({ text }) => ({ text, edition })),
      BRIEF,
    );
    return (source) => (source.edition === edition ? undefined : lookup({ ...source, edition }));
  };
  const parseOnly = (source: Source): Source => ({ ...source, text: PARSE_ONLY + source.text });

  const [own, in2021, in2024, polonius, parsed] = await Promise.all([
    compile(all, { polonius: false, brief: false }),
    inEdition('2021'),
    inEdition('2024'),
    compile(all, { polonius: true, brief: true }),
    compile(cards.flatMap(claimed).map(parseOnly), BRIEF),
  ]);
  const variants: [Variant, Lookup][] = [
    ['2021', in2021],
    ['2024', in2024],
    ['polonius', polonius],
  ];

  const judge = (card: Card, programs: Source[]): JudgedCard => {
    const errorTable = new Map<string, number>();
    const locked: LockedCard = { id: card.id, outcomes: [], errors: [] };
    const judged: JudgedCard = { locked, failures: new Map(), syntaxErrors: new Map() };
    const intern = (error: Diagnostic): number => {
      const key = JSON.stringify(error);
      const at = errorTable.get(key) ?? locked.errors.push(error) - 1;
      errorTable.set(key, at);
      return at;
    };
    programs.forEach((source, at) => {
      const errors = own(source)?.errors ?? [];
      const failure = [own, in2021, in2024, polonius]
        .map((run) => run(source)?.failure)
        .find(Boolean);
      if (failure) judged.failures.set(at, failure);
      const flippedBy = variants.flatMap(([variant, run]) => {
        const other = run(source);
        return other && (other.errors.length === 0) !== (errors.length === 0) ? [variant] : [];
      });
      const outcome: Outcome = {
        errors: errors.map(intern),
        ...(flippedBy.length > 0 && { flippedBy }),
      };
      locked.outcomes.push(outcome);
      const syntaxError =
        parsed(parseOnly(source))?.errors[0] ??
        errors.find(({ code, message }) => !code && MACRO_SYNTAX_ERROR.test(message));
      if (syntaxError && errors.length > 0) judged.syntaxErrors.set(at, syntaxError);
    });
    return judged;
  };
  return new Map([...sources].map(([card, programs]) => [card.id, judge(card, programs)]));
}

type How = Pick<RustcOptions, 'polonius' | 'brief'>;
type Lookup = (source: Source) => Compiled | undefined;
const BRIEF: How = { polonius: false, brief: true };

async function compileByEdition(
  sources: Source[],
  options: DeckOptions & How,
  progress: Progress,
): Promise<Lookup> {
  progress.expect(sources.length);
  const editions = [...new Set(sources.map((source) => source.edition))];
  const results = await Promise.all(
    editions.map((edition) => {
      const texts = sources.filter((source) => source.edition === edition).map(({ text }) => text);
      return compileAll(texts, { ...options, edition }, (done) => progress.advance(done));
    }),
  );
  return ({ text, edition }) => results[editions.indexOf(edition)]?.get(text);
}
