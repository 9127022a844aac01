import type { Stamped } from '../../importing/rows';

// Every device must pick the same one of two versions, whichever of them it holds already.

/** The later change wins. A tie goes by content. */
export function supersedes(incoming: Stamped, stored: Stamped | undefined): boolean {
  if (!stored) return true;
  if (incoming.changedAtMs !== stored.changedAtMs) return incoming.changedAtMs > stored.changedAtMs;
  return winsTie(incoming, stored);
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
