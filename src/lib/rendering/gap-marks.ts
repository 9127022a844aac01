// These stand around a gap while its text is rendered. They are punctuation, so that emphasis
// beside them works, and of a kind that only editions of ancient manuscripts use.
export const GAP_START = '\u2e04';
export const GAP_END = '\u2e05';
