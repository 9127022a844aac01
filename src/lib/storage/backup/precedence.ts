import type { DeckRow, Stamped } from '../../importing/rows';
import { FAR_AHEAD_MS } from '../../scheduling/clock';

type Version = Stamped & Pick<DeckRow, 'removed'>;

// Every device must pick the same one of two versions, whichever of them it holds already.

/**
 * The row to store, if it is not the stored one. The later change wins, unless its date is far in
 * the future and it may have come first. Then the other is stamped past it, so that devices which
 * believe that date follow.
 */
export function rowToStore<Row extends Version>(
  incoming: Row,
  stored: Row | undefined,
  nowMs: number,
): Row | undefined {
  if (!stored) return incoming;
  const [later, earlier] = supersedes(incoming, stored) ? [incoming, stored] : [stored, incoming];
  const horizonMs = nowMs + FAR_AHEAD_MS;
  const believedMs = ({ changedAtMs, earliestAtMs = changedAtMs }: Stamped): number =>
    changedAtMs > horizonMs ? earliestAtMs : changedAtMs;
  // Versions close together on both sides of the horizon are one device's, seen from a slow clock.
  const isComparable =
    earlier.changedAtMs > horizonMs || later.changedAtMs - earlier.changedAtMs > FAR_AHEAD_MS;
  const earliestAtMs = believedMs(earlier);
  const isOverruled =
    later.changedAtMs > horizonMs &&
    !later.removed &&
    isComparable &&
    earliestAtMs <= horizonMs &&
    (believedMs(later) === earliestAtMs
      ? winsTie(contentOf(earlier), contentOf(later))
      : believedMs(later) < earliestAtMs);
  if (isOverruled) return { ...earlier, changedAtMs: later.changedAtMs + 1, earliestAtMs };
  return later === incoming ? incoming : undefined;
}

/** A tie goes by content. */
function supersedes(incoming: Version, stored: Version): boolean {
  if (!incoming.removed !== !stored.removed) return !stored.removed;
  if (incoming.changedAtMs !== stored.changedAtMs) return incoming.changedAtMs > stored.changedAtMs;
  const [own, other] = [contentOf(incoming), contentOf(stored)];
  return winsTie(own, other) || (winsTie(incoming, stored) && !winsTie(other, own));
}

function contentOf({ changedAtMs, earliestAtMs, ...content }: Version): object {
  return content;
}

/** False for equal content. */
export function winsTie(incoming: object, stored: object): boolean {
  // The quick comparison settles nearly every row.
  if (JSON.stringify(incoming) === JSON.stringify(stored)) return false;
  return canonical(incoming) > canonical(stored);
}

/** JSON with sorted keys, and without what stays on one device. */
function canonical(row: object): string {
  return JSON.stringify({ ...row, cardsRevision: undefined }, (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
