import Dexie from 'dexie';
import type { Card } from '../../cards/card';
import { cardKey, deckIdOf, isBuiltIn, type Deck } from '../../cards/deck';
import { FormatError } from '../../formats/format-error';
import type { Reading } from '../../formats/reading';
import { ALL_DECKS } from '../../scheduling/load';
import { nextOrder } from '../decks/own-decks';
import { stampAfter, withChangedCards, type CardRow, type DeckRow } from '../../importing/rows';
import { findMoves, leftElsewhere, movedRows, type Move } from '../../importing/moves';
import { withOriginals } from '../../importing/own-export';
import { planCards, type CardDecisions, type CardsPlan } from '../../importing/plan-cards';
import { planDetails, type Details, type DetailsPlan } from '../../importing/plan-details';
import { relativeOf, type Relative } from './relative';
import { StoredDecks } from './stored-decks';

export interface DeckPlan extends Pick<CardsPlan, 'outcomes' | 'rows'>, DetailsPlan {
  /** Absent for a deck that only loses cards to the file's decks. */
  fileId: string | undefined;
  before: DeckRow | undefined;
  relative: Relative | undefined;
  /** Each card's key in the file, with its key here. */
  keys: () => [string, string][];
  /** From the key of a card that comes from another deck to its key there. */
  arrivals: Map<string, string>;
  /** The rows whose place in the queue may change. */
  placed: CardRow[];
}

export interface FileDecisions extends CardDecisions {
  /** By deck id: overrules the guess at whether the file is a version of its relative. */
  updates: Map<string, boolean>;
}

/** A deck of the file, and where it goes. */
interface Target extends DetailsPlan, Pick<DeckPlan, 'fileId' | 'before' | 'relative'> {
  file: Pick<Deck, 'id' | 'cards'>;
  stored: CardRow[];
  plan: CardsPlan;
}

const KEEP_ALL: CardDecisions = { removeMissing: false, overwriteEdits: false };

/** Works out what decks from files would change. Each plan sees the earlier ones as if they were stored. */
export class ImportPlanner {
  private readonly stored: StoredDecks;
  private readonly fileIds: Set<string>;

  /** `incoming` is every deck of the import. Use it inside the transaction that read `stored`. */
  constructor(stored: DeckRow[], incoming: Deck[]) {
    this.stored = new StoredDecks(stored);
    this.fileIds = new Set(incoming.map(({ id }) => id));
  }

  async plan(
    reading: Reading,
    decisions: FileDecisions,
  ): Promise<{ decks: DeckPlan[]; moves: Move[] }> {
    const taken = new Set(this.fileIds);
    const course: Target[] = [];
    const targets: Target[] = [];
    // Dexie loses its transaction after a long run of awaits that are not its own.
    for (const file of reading.decks) {
      if (isBuiltIn(file.id) || file.id === ALL_DECKS || !/^[^/]+$/.test(file.id))
        throw new FormatError(`A file cannot have the deck id "${file.id}".`);
      const builtIn = await Dexie.Promise.resolve(this.builtInPart(file, reading));
      const known = new Set(builtIn?.file.cards.map(({ id }) => id));
      const rest = { ...file, cards: file.cards.filter(({ id }) => !known.has(id)) };
      if (builtIn) course.push(builtIn);
      if (builtIn && rest.cards.length === 0) continue;
      const target = await Dexie.Promise.resolve(this.target(rest, reading, decisions, taken));
      if (reading.namesDecks) taken.add(target.deck.id);
      this.stored.decks.set(target.deck.id, target.deck);
      targets.push(target);
    }

    const moves = reading.namesDecks ? await this.movesTo(targets, decisions) : [];
    const left = new Set(moves.map(({ from }) => deckIdOf(from.key)));
    const plans = course.map((target) => finished(target, [], []));
    for (const target of targets) {
      left.delete(target.deck.id);
      plans.push(this.settle(target, moves, decisions));
    }
    for (const id of left) {
      const deck = this.stored.decks.get(id)!;
      const stored = await Dexie.Promise.resolve(this.stored.rowsOf(id));
      const plan = this.settle(unchanged(deck, stored, { id, cards: [] }), moves, KEEP_ALL);
      if (!deck.edited && !deck.lesson) await Dexie.Promise.resolve(this.dropIfEmpty(plan));
      plans.push(plan);
    }
    return { decks: plans, moves };
  }

  /** The cards that are an export of a built-in deck. They bring progress and nothing else. */
  private async builtInPart(file: Deck, { origins }: Reading): Promise<Target | undefined> {
    const deck = this.stored.decks.get(origins?.get(file.id) ?? '');
    if (!deck || !isBuiltIn(deck.id)) return undefined;
    const inFile = new Set(file.cards.map(({ id }) => id));
    const rows = (await this.stored.rowsOf(deck.id)).filter(({ card }) => inFile.has(card.id));
    if (rows.length === 0) return undefined;
    const stored = rows.map((row) => ({ ...row, retired: false }));
    const cards = rows.map(({ card }) => card);
    return { ...unchanged(deck, stored, { id: file.id, cards }), fileId: `${file.id}/${deck.id}` };
  }

  private async target(
    file: Deck,
    { origins, namesDecks, table }: Reading,
    decisions: FileDecisions,
    taken: Set<string>,
  ): Promise<Target> {
    const origin = origins?.get(file.id);
    const clues = { taken, isNamed: Boolean(namesDecks), origin };
    const relative = await relativeOf(file, this.stored, clues);
    const isUpdate = relative && (decisions.updates.get(file.id) ?? relative.isAlike);
    const before = isUpdate ? this.stored.decks.get(relative.id) : undefined;
    const isExport = before !== undefined && before.id === origin;
    const stored = before ? await this.stored.rowsOf(before.id) : [];
    const cards = isExport ? withOriginals(file.cards, stored) : file.cards;

    let details: DetailsPlan;
    if (before) {
      // Under another id the title is what tells the deck from its namesake, or the file was renamed.
      const takesTitle = relative?.isRenamed || (before.id === file.id && !table && !isExport);
      // A table or an export has no lesson, which is no reason to remove a deck's.
      const source: Details = table || isExport ? before : file;
      const title = takesTitle ? file.title : before.title;
      details = planDetails(before, { ...source, title }, decisions.overwriteEdits);
    } else details = { deck: this.newRow(file), details: 'same' };
    const plan = planCards(details.deck.id, stored, cards, decisions);
    return {
      ...details,
      fileId: file.id,
      before,
      relative,
      file: { ...file, cards },
      stored,
      plan,
    };
  }

  private async movesTo(targets: Target[], { updates }: FileDecisions): Promise<Move[]> {
    // A deck that the learner sets apart is a copy, and takes nothing from another.
    const takers = targets.filter(({ file }) => updates.get(file.id) !== false);
    const created = new Set(targets.flatMap(({ deck, before }) => (before ? [] : deck.id)));
    if ([...this.stored.decks.keys()].every((id) => isBuiltIn(id) || created.has(id))) return [];
    const added = takers.flatMap(({ deck, plan }) =>
      plan.outcomes.added.map((card) => ({ deckId: deck.id, card })),
    );
    if (added.length === 0) return [];
    const left = targets.flatMap(({ plan }) => plan.left);
    const spared = new Set(targets.flatMap(({ deck, relative }) => [deck.id, relative?.id]));
    const cards = added.map(({ card }) => card);
    const ids = new Set(cards.map(({ id }) => id));
    const titles = takers.map(({ deck }) => deck.title);
    for (const deck of await this.stored.sharingIds(cards)) {
      if (spared.has(deck.id) || this.fileIds.has(deck.id)) continue;
      const rows = await Dexie.Promise.resolve(this.stored.rowsOf(deck.id));
      for (const row of leftElsewhere(deck, rows, ids, titles)) left.push(row);
    }
    return findMoves(added, left);
  }

  /** Makes the deck's moves, and then compares it with the file. */
  private settle(target: Target, moves: Move[], decisions: CardDecisions): DeckPlan {
    const { deck, file, stored } = target;
    const shifted = movedRows(deck.id, stored, moves);
    const plan =
      shifted.length > 0
        ? planCards(deck.id, latest(stored, shifted), file.cards, decisions)
        : target.plan;
    const rows = latest(shifted, plan.rows);
    const after = latest(stored, rows);
    const result = finished({ ...target, plan }, rows, moves);
    this.stored.put(result.deck, after);
    return target.before?.deleted ? { ...result, placed: after } : result;
  }

  private async dropIfEmpty(plan: DeckPlan): Promise<void> {
    const rows = await Dexie.Promise.resolve(this.stored.rowsOf(plan.deck.id));
    if (rows.some(({ retired }) => !retired)) return;
    plan.deck = { ...plan.deck, deleted: true, ...stampAfter(plan.deck) };
    this.stored.put(plan.deck, rows);
  }

  private newRow({ cards, ...file }: Deck): DeckRow {
    const { decks } = this.stored;
    const order = nextOrder([...decks.values()]);
    const row = { ...file, order, deleted: false, ...stampAfter(undefined) };
    const namesake = decks.get(file.id);
    if (!namesake) return row;
    let number = 2;
    while (decks.has(`${file.id}.${number}`) || this.fileIds.has(`${file.id}.${number}`)) number++;
    const title =
      namesake.deleted || namesake.title !== file.title ? file.title : `${file.title} (${number})`;
    return { ...row, id: `${file.id}.${number}`, title };
  }
}

function unchanged(deck: DeckRow, stored: CardRow[], file: { id: string; cards: Card[] }): Target {
  const plan = planCards(deck.id, stored, file.cards, KEEP_ALL);
  const [fileId, relative] = [undefined, undefined];
  return { deck, details: 'same', before: deck, fileId, relative, file, stored, plan };
}

function finished(target: Target, rows: CardRow[], moves: Move[]): DeckPlan {
  const { deck, details, fileId, before, relative, file, plan } = target;
  const arriving = moves.filter(({ deckId }) => deckId === deck.id);
  return {
    deck: rows.length > 0 ? withChangedCards(deck) : deck,
    details,
    fileId,
    before,
    relative,
    outcomes: plan.outcomes,
    rows,
    placed: rows,
    keys: () => Array.from(plan.keys, ([id, key]) => [cardKey(file.id, id), key]),
    arrivals: new Map(arriving.map(({ from, cardId }) => [cardKey(deck.id, cardId), from.key])),
  };
}

function latest(rows: CardRow[], newer: CardRow[]): CardRow[] {
  if (rows.length === 0) return newer;
  return [...new Map([...rows, ...newer].map((row) => [row.key, row])).values()];
}
