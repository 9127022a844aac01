import type { Card } from '../card';
import { BUILT_IN_PREFIX } from '../deck';

const RULE_TAG = 'rule:';

/** A card that joins several rules. In the course it is kept for the test, and never scheduled. */
export function isCheckpoint({ tags }: Pick<Card, 'tags'>): boolean {
  return tags?.includes('checkpoint') ?? false;
}

/** The keys of the course's cards that a checkpoint joins. Its tags name them as `rule:DECK/CARD`. */
export function ruleKeys({ tags = [] }: Card): string[] {
  return tags.flatMap((tag) =>
    tag.startsWith(RULE_TAG) ? BUILT_IN_PREFIX + tag.slice(RULE_TAG.length) : [],
  );
}
