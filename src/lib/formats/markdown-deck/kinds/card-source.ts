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
