import type { BasicCard, ClozeCard } from '../../../cards/card';
import { cardKey, type Deck } from '../../../cards/deck';
import { plainText } from '../../../rendering/plain-text';
import type { DeckInfo } from './collection';
import { deckIdFor } from '../ids';

interface Draft {
  deck: Deck;
  isDefault: boolean;
  cards: { card: BasicCard | ClozeCard; position: number }[];
  /** How often each card id has been asked for. */
  uses: Map<string, number>;
  sheets: Set<string>;
  /** How many cards we exported from each of our decks. */
  origins: Map<string, number>;
}

interface Arrival {
  card: BasicCard | ClozeCard;
  position: number;
  css: string | undefined;
  origin: string | undefined;
}

const DEFAULT_DECK: DeckInfo = { name: 'Default', description: '' };
const DEFAULT_DECK_ID = 1;
const DESCRIPTION_LENGTH = 2000;
const byName = new Intl.Collator('en', { numeric: true });

/** Gathers cards into decks. Decks without cards are left out. */
export class DeckList {
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly infos: Map<number, DeckInfo>) {}

  /** As in Anki, a card whose deck is gone belongs to the default deck. */
  infoOf(deckId: number): DeckInfo {
    const info = this.infos.get(deckId) ?? this.infos.get(DEFAULT_DECK_ID);
    return info?.name.trim() ? info : DEFAULT_DECK;
  }

  /** Cards must arrive oldest first. Gives the card's key. */
  add(deckId: number, { card, position, css, origin }: Arrival): string {
    const draft = this.draftFor(this.infoOf(deckId), card.id);
    const uses = (draft.uses.get(card.id) ?? 0) + 1;
    draft.uses.set(card.id, uses);
    // Tools that make guids from the text give equal notes the same one.
    const id = uses === 1 ? card.id : `${card.id}.${uses}`;
    draft.cards.push({ card: uses === 1 ? card : { ...card, id }, position });
    if (origin) draft.origins.set(origin, (draft.origins.get(origin) ?? 0) + 1);
    if (css) draft.sheets.add(css);
    return cardKey(draft.deck.id, id);
  }

  /** A lone deck named "Default" takes the file's name. */
  finish(fileTitle: string): Deck[] {
    const decks = [...this.drafts.values()].map(({ deck, isDefault, cards, sheets }): Deck => ({
      ...deck,
      title: (isDefault && this.drafts.size === 1 && fileTitle) || deck.title,
      cards: cards.sort((a, b) => a.position - b.position).map(({ card }) => card),
      ...(sheets.size > 0 && { style: [...sheets].join('\n') }),
    }));
    return decks.sort((a, b) => byName.compare(a.title, b.title));
  }

  /** By deck id: the deck of ours that most of its exported cards came from. */
  origins(): Map<string, string> {
    return new Map(
      [...this.drafts.values()].flatMap(({ deck, origins }) => {
        const [commonest] = [...origins].sort((a, b) => b[1] - a[1]);
        return commonest ? [[deck.id, commonest[0]] as const] : [];
      }),
    );
  }

  private draftFor({ name, description }: DeckInfo, oldestCardId: string): Draft {
    const identity = name.normalize('NFC').toLowerCase();
    const known = this.drafts.get(identity);
    if (known) return known;
    const isDefault = name === DEFAULT_DECK.name;
    const deck: Deck = {
      // Unrelated files each have a "Default", and one must not replace another.
      id: deckIdFor(name, isDefault ? oldestCardId : name),
      title: name,
      description: plainText(description).slice(0, DESCRIPTION_LENGTH),
      lesson: null,
      crates: [],
      cards: [],
    };
    const draft: Draft = {
      deck,
      isDefault,
      cards: [],
      uses: new Map(),
      sheets: new Set(),
      origins: new Map(),
    };
    this.drafts.set(identity, draft);
    return draft;
  }
}
