import { readingOf, type Reading } from '../reading';
import { parseLock } from './lock';
import { lockedDeck } from './locked-deck';

export function readLock(text: string): Reading {
  return readingOf('Outlives lock', [lockedDeck(parseLock(text))]);
}
