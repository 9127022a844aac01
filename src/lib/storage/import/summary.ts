import type { Card } from '../../cards/card';
import { cardName } from '../../rendering/card-summary';
import type { Outcome } from '../../importing/plan-cards';
import type { DeckPlan } from './planner';
import type { Relative } from './relative';

const NAMED_CARDS = 50;

/** A plan without its cards, small enough to post to the page. */
export interface DeckSummary {
  /** Its id in the file, and here. */
  fileId: string;
  id: string;
  title: string;
  action: 'create' | 'update' | 'restore';
  relative: Relative | undefined;
  details: DeckPlan['details'];
  /** Nothing about it is written. */
  isUntouched: boolean;
  counts: Record<Outcome, number>;
  /** How many of those come from another deck. */
  moved: number;
  /** The first few cards of each outcome that deserves a look. */
  names: Record<'changed' | 'edited' | 'missing', string[]>;
}

export function summarise(fileId: string, plan: DeckPlan): DeckSummary {
  const { deck, before, relative, details, outcomes } = plan;
  const { added, changed, unchanged, edited, missing } = outcomes;
  return {
    fileId,
    id: deck.id,
    title: deck.title,
    action: !before ? 'create' : before.deleted ? 'restore' : 'update',
    relative,
    details,
    isUntouched: deck === before,
    counts: {
      added: added.length,
      changed: changed.length,
      unchanged: unchanged.length,
      edited: edited.length,
      missing: missing.length,
    },
    moved: plan.arrivals.size,
    names: { changed: namesOf(changed), edited: namesOf(edited), missing: namesOf(missing) },
  };
}

function namesOf(cards: Card[]): string[] {
  return cards.slice(0, NAMED_CARDS).map(cardName);
}
