import type { CardKind } from '../../cards/card';
import type { CardState } from '../../scheduling/card-states';

/** A card must pass every part. An empty part lets all through. */
export interface CardFilter {
  text: string;
  code: string;
  kind: CardKind | '';
  state: CardState | '';
  deck: string;
}

export const NO_FILTER: CardFilter = { text: '', code: '', kind: '', state: '', deck: '' };
