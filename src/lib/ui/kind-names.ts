import type { CardKind } from '../cards/card';

export const KIND_NAMES: Record<CardKind, string> = {
  compiles: 'Compiles',
  fix: 'Fix',
  basic: 'Basic',
  cloze: 'Cloze',
  choice: 'Choice',
};
