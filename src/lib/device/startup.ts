import course from 'virtual:course';
import { onStorageChange } from '../storage/database/changes';
import { installCourse } from '../storage/decks/course';
import { recordLeftAnswers } from '../storage/log/staged';
import { settleMisses } from './held-misses';

interface Install {
  firstDeck: Promise<void>;
  whole: Promise<void>;
  fetchTheRest: () => void;
}

let install: Install | null = null;
onStorageChange((origin) => {
  if (origin === 'cleared') install = null;
});

/**
 * Resolves once storage is open and holds this release's decks, or on a first visit the first of
 * them. A failure is tried again.
 */
export function storageReady(): Promise<void> {
  return (install ??= startInstall()).firstDeck;
}

/** Resolves once every deck is stored. */
export function courseReady(): Promise<void> {
  install ??= startInstall();
  install.fetchTheRest();
  return install.whole;
}

/** For screens that want every deck, and can do with those that could be had. */
export async function courseSettled(): Promise<void> {
  await storageReady();
  await courseReady().catch(() => {});
}

function startInstall(): Install {
  let fetchTheRest!: () => void;
  // The other decks wait until they are asked for, so that they do not hold up the first card.
  const restWanted = new Promise<void>((resolve) => (fetchTheRest = resolve));
  const leftAnswers = recordLeftAnswers().catch(() => {});
  let whole!: Promise<void>;
  const firstDeck = new Promise<void>((resolve, reject) => {
    const onFirstDeck = (): Promise<void> => (resolve(), restWanted);
    whole = installCourse(course, fetchDecks, { isOutdated, onFirstDeck });
    whole.then(resolve, reject);
  })
    // Before the misses, since a grade replaces its miss. On a full disk they wait for the next launch.
    .then(() => leftAnswers)
    .then(settleMisses);
  firstDeck.catch(() => {});
  whole.catch(() => (install = null));
  return { firstDeck, whole, fetchTheRest };
}

async function isOutdated(): Promise<boolean> {
  return (await import('./updates')).isOutdated();
}

/** A file that the build made from the course. */
export async function fetchDecks<Content>(url: string): Promise<Content> {
  const response = await fetch(url).catch(() => null);
  const content = response?.ok && (await response.json().catch(() => null));
  if (!content) throw new Error('The decks could not be downloaded. Check the connection.');
  return content;
}
