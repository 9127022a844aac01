import type { Edition, Source } from '../../lib/cards/card';
import { programsOf } from '../../lib/cards/kinds';
import { bearsOut } from '../../lib/cards/same-content';
import { withoutSpacing } from '../../lib/cards/typed/spacing';
import { nameOf } from '../../lib/cards/typed/syntax';
import { contentHash } from '../../lib/formats/hash';
import { parseDeck } from '../../lib/formats/markdown-deck/parse-deck';
import { slug } from '../../lib/formats/slug';
import type { Judgement } from '../rustc/judge';
import { describe, isBorrowError, isMissingName } from './borrow-errors';
import { compilesCardText, fixCardText, type Failing } from './card-text';

import { Parsed } from './parsed';
import { puzzleOf } from './puzzle';
import { findBreak, findCure } from './search';
import { compiles, type Judged, type Trials } from './trials';

export interface DraftedCard {
  id: string;
  markdown: string;
  /** What it is, for the report. */
  what: string;
  /** The compiling form of a failing program, if one was found. */
  cure?: string;
}

/** Why there is no card. */
export interface Skipped {
  why: string;
}

/** The same program always gets the same id, so that drafting it again adds nothing. */
export function draftId({ text, edition }: Source): string {
  const program = new Parsed(text);
  const names = program.named('FunctionItem').flatMap((item) => nameOf(item, text) ?? []);
  const name = names.findLast((one) => one !== 'main') ?? 'program';
  return `${slug(name).slice(0, 30)}-${contentHash(`${edition}\n${withoutSpacing(text)}`).slice(0, 8)}`;
}

export function whyUnfit({ failure, hasSyntaxError, errors }: Judgement): string | undefined {
  if (failure) return failure;
  if (hasSyntaxError) return `it has a syntax error: ${describe(errors[0])}`;
  const missing = errors.find(isMissingName);
  return missing && `it does not stand alone: ${describe(missing)}`;
}

export async function draftCard(
  { text, judgement }: Judged<{ text: string }>,
  deckEdition: Edition,
  trials: Trials,
): Promise<DraftedCard | Skipped> {
  const unfit = whyUnfit(judgement);
  if (unfit) return { why: unfit };
  const { edition } = trials;
  const id = draftId({ text, edition });
  const drafted = async (
    markdown: string,
    what: string,
    cure?: string,
  ): Promise<DraftedCard | Skipped> => {
    const why = await faultOf(markdown, deckEdition, trials);
    return why ? { why } : { id, markdown, what, cure };
  };

  if (compiles(judgement)) {
    const broken = await findBreak(text, judgement, trials);
    if (!broken)
      return { why: 'it compiles, and no small change made the borrow checker refuse it' };
    const failing = {
      id,
      edition,
      deckEdition,
      text: broken.text,
      errors: broken.judgement.errors,
    };
    return drafted(compilesCardText(failing, { text }), 'a compiles card, with a twin that fails');
  }

  const failing: Failing = { id, edition, deckEdition, text, errors: judgement.errors };
  const { cure, misses } = await findCure(text, judgement, trials);
  if (!cure) {
    return judgement.errors.some(isBorrowError)
      ? drafted(compilesCardText(failing), 'a compiles card without a twin: no cure was found')
      : {
          why: `its error is not about borrowing, and no cure was found: ${describe(judgement.errors[0])}`,
        };
  }
  const puzzle = puzzleOf(text, cure, misses);
  const fix =
    puzzle && (await drafted(fixCardText(failing, puzzle, cure), 'a fix card', cure.text));
  return fix && 'id' in fix
    ? fix
    : drafted(
        compilesCardText(failing, cure),
        'a compiles card, with a twin that compiles',
        cure.text,
      );
}

/** Reads the card back as `outlives build` will, and has rustc judge all that it offers. */
async function faultOf(
  markdown: string,
  edition: Edition,
  trials: Trials,
): Promise<string | undefined> {
  const { deck, problems } = parseDeck(`---\nedition: ${edition}\n---\n\n${markdown}`, 'draft');
  if (problems.length > 0) return `it cannot be written as a card: ${problems[0].message}`;
  const programs = await trials.judge(deck.cards.flatMap(programsOf));
  const wrong = programs.find(
    ({ judgement, claim }) => judgement.failure || !bearsOut(judgement, claim),
  );
  if (wrong) return wrong.judgement.failure ?? 'rustc does not bear out the card as written';
  const compiling = programs.filter(({ judgement }) => compiles(judgement)).length;
  if (compiling * 2 > programs.length) return 'most of its choices compile';
}
