/** The name of the first copy of the app on an origin, and of every copy that version 1 made. */
export const FIRST_NAME = 'outlives';

/** Before a copy's path, the key in local storage of its name. src/app.html reads it too. */
export const CLAIM = 'outlives-copy:';

/** What this copy calls its databases, its keys in local storage and its locks. Set before any use. */
export const storage = { name: FIRST_NAME };

/** The row of `device` with the next card. */
export const OPENING_ROW = 'opening';
