import { isBuiltIn, type Deck } from '../../cards/deck';
import { FormatError } from '../../formats/format-error';
import { ALL_DECKS } from '../../scheduling/load';
import { db, rowsOfDeck } from '../database';
import { nextOrder } from '../own-decks';
import { nextStamp, withChangedCards, type CardRow, type DeckRow } from '../rows';
import { familyOf, isNamesake, kinship } from './kinship';
import { planCards, type CardDecisions, type CardsPlan } from './plan-cards';
import { planDetails, type Details, type DetailsPlan } from './plan-details';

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

export interface DeckPlan extends CardsPlan, DetailsPlan {
  before: DeckRow | undefined;
  relative: Relative | undefined;
  /** The rows whose place in the queue may change. */
  placed: CardRow[];
}

export interface DeckDecisions extends CardDecisions {
  /** Overrules the guess at whether the file is a version of its relative. */
  update?: boolean;
  /** A table has no lesson or description, which is no reason to remove a deck's. */
  hasOnlyCards: boolean;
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

  async plan(file: Deck, decisions: DeckDecisions): Promise<DeckPlan> {
    if (isBuiltIn(file.id) || file.id === ALL_DECKS || !/^[^/]+$/.test(file.id))
      throw new FormatError(`A file cannot have the deck id "${file.id}".`);
    const relative = await this.relativeOf(file);
    const isUpdate = relative && (decisions.update ?? relative.isAlike);
    const before = isUpdate ? this.decks.get(relative.id) : undefined;
    const { deck: row, details }: DetailsPlan = before
      ? planDetails(before, detailsFor(before, file, decisions), decisions.overwriteEdits)
      : { deck: this.newRow(file), details: 'same' };

    const stored = before ? await this.rowsOf(row.id) : [];
    const plan = planCards(row.id, stored, file.cards, decisions);
    const deck = plan.rows.length > 0 ? withChangedCards(row) : row;
    const after = before
      ? [...new Map([...stored, ...plan.rows].map((card) => [card.key, card])).values()]
      : plan.rows;
    this.decks.set(deck.id, deck);
    this.cards.set(deck.id, after);
    return {
      ...plan,
      deck,
      details,
      before,
      relative,
      placed: before?.deleted ? after : plan.rows,
    };
  }

  private newRow({ cards, ...file }: Deck): DeckRow {
    const order = nextOrder([...this.decks.values()]);
    const row = { ...file, order, deleted: false, changedAtMs: nextStamp(undefined) };
    const namesake = this.decks.get(file.id);
    if (!namesake) return row;
    let number = 2;
    while (this.decks.has(`${file.id}.${number}`) || this.fileIds.has(`${file.id}.${number}`))
      number++;
    const title =
      namesake.deleted || namesake.title !== file.title ? file.title : `${file.title} (${number})`;
    return { ...row, id: `${file.id}.${number}`, title };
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

function detailsFor(before: DeckRow, file: Deck, { hasOnlyCards }: DeckDecisions): Details {
  if (hasOnlyCards) return before;
  // Under another id the title is what tells the deck from its namesake, or the file was renamed.
  return before.id === file.id ? file : { ...file, title: before.title };
}
