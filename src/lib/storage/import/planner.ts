import { isBuiltIn, type Deck } from '../../cards/deck';
import { FormatError } from '../../formats/format-error';
import { ALL_DECKS } from '../../scheduling/load';
import { db, rowsOfDeck } from '../database';
import { nextOrder } from '../own-decks';
import { nextStamp, withChangedCards, type CardRow, type DeckRow } from '../rows';
import { familyOf, isNamesake, kinship, separateId } from './kinship';
import { planCards, type CardDecisions, type CardsPlan } from './plan-cards';

const NAMESAKE_KINSHIP = 0.25;
const RENAMED_KINSHIP = 0.6;

/** A stored deck that the file may be a version of. */
export interface Relative {
  id: string;
  title: string;
  cardCount: number;
  deleted: boolean;
  /** They have enough cards in common to be taken for one deck. */
  isAlike: boolean;
}

export interface DeckPlan extends CardsPlan {
  deck: DeckRow;
  before: DeckRow | undefined;
  relative: Relative | undefined;
  /** Whether its title, description, lesson or style changes, or would but for the learner's edit. */
  details: 'same' | 'changed' | 'edited';
  /** The rows whose place in the queue may change. */
  placed: CardRow[];
}

/** Works out what decks from files would change. Each plan sees the earlier ones as if they were stored. */
export class ImportPlanner {
  private readonly decks: Map<string, DeckRow>;
  private readonly cards = new Map<string, CardRow[]>();
  private readonly fileIds: Set<string>;

  /** `incoming` is every deck of the import. Use it inside the transaction that read `stored`. */
  constructor(stored: DeckRow[], incoming: Deck[]) {
    this.decks = new Map(stored.map((row) => [row.id, row]));
    this.fileIds = new Set(incoming.map(({ id }) => id));
  }

  /** `update` overrules the guess at whether the file is a version of its relative. */
  async plan(file: Deck, decisions: CardDecisions, update?: boolean): Promise<DeckPlan> {
    if (isBuiltIn(file.id) || file.id === ALL_DECKS || !/^[^/]+$/.test(file.id))
      throw new FormatError(`A file cannot have the deck id "${file.id}".`);
    const { cards, ...about } = file;
    const relative = await this.relativeOf(file);
    const before =
      relative && (update ?? relative.isAlike) ? this.decks.get(relative.id) : undefined;

    let id = before?.id ?? file.id;
    if (!before && this.decks.has(id))
      [id] = separateId(id, (taken) => this.decks.has(taken) || this.fileIds.has(taken));
    if (id !== file.id)
      about.title = isNamesake(id, file.id)
        ? `${file.title} (${id.slice(file.id.length + 1)})`
        : before!.title;
    if (!before && relative?.deleted) about.title = file.title;

    const stored = before ? await this.rowsOf(id) : [];
    const plan = planCards(id, stored, cards, decisions);
    const details =
      !before || sameDetails(before, about) ? 'same' : before.edited ? 'edited' : 'changed';
    let deck: DeckRow = before ?? {
      ...about,
      id,
      order: nextOrder([...this.decks.values()]),
      deleted: false,
      changedAtMs: nextStamp(undefined),
    };
    if (
      before &&
      (before.deleted ||
        details === 'changed' ||
        (details === 'edited' && decisions.overwriteEdits))
    ) {
      const keepsOwn = before.edited && !decisions.overwriteEdits;
      const { order, cardsRevision } = before;
      deck = {
        ...(keepsOwn ? before : { ...about, id, order, cardsRevision }),
        deleted: false,
        changedAtMs: nextStamp(before),
      };
    }
    // The learner cannot edit the style, so it always follows the file.
    if (deck.style !== about.style)
      deck = { ...deck, style: about.style, changedAtMs: nextStamp(before) };
    if (plan.rows.length > 0) deck = withChangedCards(deck);

    const after = before
      ? [...new Map([...stored, ...plan.rows].map((row) => [row.key, row])).values()]
      : plan.rows;
    this.decks.set(id, deck);
    this.cards.set(id, after);
    return {
      ...plan,
      deck,
      before,
      relative,
      details,
      placed: before?.deleted ? after : plan.rows,
    };
  }

  private async relativeOf(file: Deck): Promise<Relative | undefined> {
    const family = familyOf(file.id);
    const candidates = [...this.decks.values()].filter(
      ({ id }) =>
        id === file.id ||
        (id.startsWith(family) && familyOf(id) === family && !this.fileIds.has(id)),
    );
    let best: { relative: Relative; score: number } | undefined;
    for (const { id, title, deleted } of candidates) {
      const rows = await this.rowsOf(id);
      const underOneName = isNamesake(id, file.id);
      const share = kinship(
        rows.map(({ card }) => card),
        file.cards,
        underOneName,
      );
      const isAlike = share >= (underOneName ? NAMESAKE_KINSHIP : RENAMED_KINSHIP);
      const score =
        share + (isAlike ? 2 : 0) + (isAlike && underOneName ? 2 : 0) - (deleted ? 0.01 : 0);
      if ((isAlike || underOneName) && (!best || score > best.score)) {
        const cardCount = rows.filter(({ retired }) => !retired).length;
        best = { relative: { id, title, deleted, cardCount, isAlike }, score };
      }
    }
    return best?.relative;
  }

  private async rowsOf(deckId: string): Promise<CardRow[]> {
    if (!this.cards.has(deckId)) this.cards.set(deckId, await rowsOfDeck(db.cards, deckId));
    return this.cards.get(deckId)!;
  }
}

type Details = Pick<Deck, 'title' | 'description' | 'lesson' | 'crates'>;

function sameDetails(a: Details, b: Details): boolean {
  const text = ({ title, description, lesson, crates }: Details): string =>
    JSON.stringify([title, description, lesson?.html, crates]);
  return text(a) === text(b);
}
