import { PUBLIC_DECKS, skipPublicDecks } from './public-decks';
import { skipRustc } from './rustc';

export default function announceSkips() {
  if (skipRustc) console.warn('SKIPPED: the tests that need rustc. Get it from https://rustup.rs.');
  if (skipPublicDecks)
    console.warn(`SKIPPED: the tests of other people's decks. ${PUBLIC_DECKS} is absent.`);
}
