import type { Prose } from '../../../cards/card';
import type { Fence } from '../fence';
import type { Report } from '../problem';
import type { Section } from '../section';

/** What the reader of one kind of card is given. */
export interface CardSource {
  id: string;
  title: string;
  section: Section;
  fences: Fence[];
  report: Report;
}

/** One way to write a card, as blocks of text. Empty ones are left out. */
export type Layout = string[];
export type PrintProse = (prose: Prose) => string;
