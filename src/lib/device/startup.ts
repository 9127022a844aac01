import course from 'virtual:course';
import type { Deck } from '../cards/deck';
import { onStorageChange } from '../storage/database/changes';
import { installCourse } from '../storage/decks/course';

let installing: Promise<void> | null = null;
onStorageChange((origin) => {
  if (origin === 'cleared') installing = null;
});

/** Resolves once storage is open and holds this release's decks. A failure is tried again. */
export function storageReady(): Promise<void> {
  installing ??= installCourse(course, fetchDeck, isOutdated).catch((error: unknown) => {
    installing = null;
    throw error;
  });
  return installing;
}

async function isOutdated(): Promise<boolean> {
  return (await import('./updates')).isOutdated();
}

async function fetchDeck(url: string): Promise<Deck> {
  const response = await fetch(url).catch(() => null);
  if (!response?.ok) throw new Error('The decks could not be downloaded. Check the connection.');
  return response.json();
}
