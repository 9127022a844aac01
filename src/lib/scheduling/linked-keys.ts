import { liveEntries, type LogEntry } from './log';

/** Joins sets of keys that overlap. Every key of a group gives the same sorted array. */
export function joinKeys(sets: Iterable<string[]>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const keys of sets) {
    const group = [...new Set(keys.flatMap((key) => groups.get(key) ?? key))].sort();
    for (const key of group) groups.set(key, group);
  }
  return groups;
}

export function linksIn(entries: LogEntry[]): string[][] {
  return entries.flatMap((entry) => (entry.type === 'link' ? [[entry.cardKey, entry.to]] : []));
}

/** Each card's log, under each of the keys that the card has had. */
export function logsByKey(entries: LogEntry[]): Map<string, LogEntry[]> {
  const groups = joinKeys(linksIn(entries));
  const logs = new Map<string, LogEntry[]>();
  for (const entry of entries) {
    if (logs.get(entry.cardKey)?.push(entry)) continue;
    const log = [entry];
    for (const key of groups.get(entry.cardKey) ?? [entry.cardKey]) logs.set(key, log);
  }
  return logs;
}

/** The entries that count for these cards, as if each had always had its present key. */
export function logOfCards(entries: LogEntry[], keys: string[]): LogEntry[] {
  const logs = logsByKey(entries);
  return keys.flatMap((cardKey) =>
    liveEntries(logs.get(cardKey) ?? []).flatMap((entry) => {
      if (entry.type === 'link') return [];
      return entry.cardKey === cardKey ? entry : { ...entry, cardKey };
    }),
  );
}
