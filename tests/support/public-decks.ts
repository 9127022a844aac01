import { existsSync } from 'node:fs';

/** Other people's decks, with a manifest.json of what each holds. They are no part of the project. */
export const PUBLIC_DECKS = '../shared/public-decks';
export const skipPublicDecks = !existsSync(`${PUBLIC_DECKS}/manifest.json`);
