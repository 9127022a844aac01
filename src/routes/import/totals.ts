import type { Outcome } from '$lib/importing/plan-cards';
import type { FileView } from './import-job';

export type Totals = Record<Outcome | 'skipped' | 'media' | 'reviews' | 'suspended', number>;

export function totalsOf(files: FileView[]): Totals {
  const decks = files.flatMap((file) => file.decks);
  const cards = (outcome: Outcome): number =>
    decks.reduce((sum, { counts }) => sum + counts[outcome], 0);
  const sum = (field: 'skippedCount' | 'media' | 'reviews' | 'suspended'): number =>
    files.reduce((total, file) => total + file[field], 0);
  return {
    added: cards('added'),
    changed: cards('changed'),
    unchanged: cards('unchanged'),
    edited: cards('edited'),
    missing: cards('missing'),
    skipped: sum('skippedCount'),
    media: sum('media'),
    reviews: sum('reviews'),
    suspended: sum('suspended'),
  };
}

export function bringsAnything(files: FileView[]): boolean {
  const { added, changed, unchanged, edited, reviews, suspended } = totalsOf(files);
  return (
    files.some(({ backup }) => backup) ||
    added + changed + unchanged + edited + reviews + suspended > 0
  );
}
