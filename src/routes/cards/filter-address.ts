import type { CardFilter } from '$lib/storage/search/card-filter';
import { KIND_NAMES } from '$lib/ui/words';
import { STATE_NAMES } from './card-words';

/** An unknown kind or state is left out, as the controls could not show it. */
export function filterFromQuery(query: URLSearchParams): CardFilter {
  const oneOf = <Key extends string>(names: Record<Key, string>, name: string): Key | '' =>
    (Object.keys(names) as Key[]).find((key) => key === query.get(name)) ?? '';
  return {
    text: query.get('text') ?? '',
    code: (query.get('code') ?? '').trim().toUpperCase(),
    kind: oneOf(KIND_NAMES, 'kind'),
    state: oneOf(STATE_NAMES, 'state'),
    deck: query.get('deck') ?? '',
  };
}

export function filterToQuery(filter: CardFilter): Record<string, string> {
  return Object.fromEntries(Object.entries(filter).filter(([, value]) => value !== ''));
}
