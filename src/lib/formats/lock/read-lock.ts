import { takeMedia } from '../markdown-deck/embedded-media';
import { readingOf, type Reading } from '../reading';
import { parseLock } from './lock';
import { lockedDeck } from './locked-deck';

export function readLock(text: string): Reading {
  const lock = parseLock(text);
  const reading = readingOf('Outlives lock', [lockedDeck(lock)]);
  // `lockedDeck` has already refused a source with damaged media.
  return { ...reading, media: takeMedia(lock.source.split('\n'), () => {}) };
}
