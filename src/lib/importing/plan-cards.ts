import type { Card } from '../cards/card';
import { cardKey } from '../cards/deck';
import { matchCards } from './matching/match-cards';
import { stampAfter, type CardRow } from './rows';

export interface CardDecisions {
  /** Cards that an earlier file gave and this one lacks. */
  removeMissing: boolean;
  /** What the learner changed or deleted in the app. */
  overwriteEdits: boolean;
}

/** `edited` cards differ from the file because the learner changed or deleted them. */
export type Outcome = 'added' | 'changed' | 'unchanged' | 'edited' | 'missing';

export interface CardsPlan {
  outcomes: Record<Outcome, Card[]>;
  /** Only the rows that change. */
  rows: CardRow[];
  /** From a card's id in the file to its key here. */
  keys: Map<string, string>;
  /** Rows that the file does not have in this deck. */
  left: CardRow[];
}

export function planCards(
  deckId: string,
  stored: CardRow[],
  incoming: Card[],
  { removeMissing, overwriteEdits }: CardDecisions,
): CardsPlan {
  const outcomes: CardsPlan['outcomes'] = {
    added: [],
    changed: [],
    unchanged: [],
    edited: [],
    missing: [],
  };
  const byId = new Map(stored.map((row) => [row.card.id, row]));
  const inOrder = stored.toSorted((a, b) => a.position - b.position).map(({ card }) => card);
  const matched = matchCards(incoming, inOrder);
  const unchanged = new Set(matched.unchanged);
  const left = matched.missing.map(({ id }) => byId.get(id)!).filter((row) => !row.moved);
  const plan: CardsPlan = { outcomes, rows: [], keys: new Map(), left };

  let othersStay = false;
  for (const row of left.filter(({ retired }) => !retired)) {
    // A card that the learner wrote is in no file.
    if (!row.edited) outcomes.missing.push(row.card);
    if (row.edited || !removeMissing) othersStay = true;
    else plan.rows.push({ ...row, retired: true, ...stampAfter(row) });
  }

  let end = stored.reduce((last, row) => Math.max(last, row.position + 1), 0);
  matched.cards.forEach((card, at) => {
    const before = byId.get(card.id);
    const key = cardKey(deckId, card.id);
    plan.keys.set(incoming[at].id, key);
    const outcome = outcomeOf(before, unchanged.has(card));
    outcomes[outcome].push(card);
    // The file sets the order only where it holds the whole deck.
    const position = othersStay ? (before?.position ?? end++) : at;
    if (before && (outcome === 'unchanged' || (outcome === 'edited' && !overwriteEdits))) {
      if (before.position !== position && !before.retired)
        plan.rows.push({ ...before, position, ...stampAfter(before) });
    } else {
      plan.rows.push({ key, position, retired: false, card, ...stampAfter(before) });
    }
  });
  return plan;
}

function outcomeOf(before: CardRow | undefined, isSame: boolean): Outcome {
  if (before && isSame && !before.retired) return 'unchanged';
  if (before?.edited) return 'edited';
  return before && !before.retired ? 'changed' : 'added';
}
