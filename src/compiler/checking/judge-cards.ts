import type { Card, Edition, Result, Source, Variant } from '../../lib/cards/card';
import type { Diagnostic } from '../../lib/cards/diagnostic';
import { programsOf } from '../../lib/cards/kinds';
import { compileAll, PARSE_ONLY, type Compiled } from '../rustc/batch';
import type { RustcOptions } from '../rustc/run-rustc';

/** Hears how many checks are coming, and how many are done. */
export interface Progress {
  expect(count: number): void;
  advance(count: number): void;
}

export interface JudgedCard {
  /** In the order of `programsOf`. */
  results: Result[];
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
  const sources = new Map(cards.map((card) => [card, programsOf(card)]));
  const all = [...sources.values()].flat();
  const claimedToFail = all.filter(({ claim }) => claim?.compiles === false);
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
    compile(claimedToFail.map(parseOnly), BRIEF),
  ]);
  const variants: [Variant, Lookup][] = [
    ['2021', in2021],
    ['2024', in2024],
    ['polonius', polonius],
  ];

  const judge = (programs: Source[]): JudgedCard => {
    const judged: JudgedCard = { results: [], failures: new Map(), syntaxErrors: new Map() };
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
      judged.results.push({ errors, flippedBy });
      const syntaxError =
        parsed(parseOnly(source))?.errors[0] ??
        errors.find(({ code, message }) => !code && MACRO_SYNTAX_ERROR.test(message));
      if (syntaxError && errors.length > 0) judged.syntaxErrors.set(at, syntaxError);
    });
    return judged;
  };
  return new Map([...sources].map(([card, programs]) => [card.id, judge(programs)]));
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
