export class NewerDataError extends Error {
  override name = 'NewerDataError';

  constructor() {
    super(
      'Your data was saved by a newer version of Outlives. Nothing has been changed. Go online, and choose Update on the Today screen.',
    );
  }
}

/** What went wrong with the browser's storage, in words for the learner. */
export function describeStorageError(error: unknown): string {
  const { name, message, inner } = error as Error & { inner?: Error };
  const names = [name, inner?.name];
  if (names.includes('NewerDataError')) return new NewerDataError().message;
  if (names.includes('QuotaExceededError'))
    return 'This device has no storage left. Free some space, then try again.';
  // Chromium tells of blocked site data only in the message of an UnknownError.
  const isBlocked = names.includes('SecurityError') || /denied permission/.test(message);
  if (isBlocked || names.includes('MissingAPIError')) {
    return 'This browser does not let Outlives store anything. Allow site data, or leave private browsing.';
  }
  return `The browser reported: ${inner?.message || message || name}`;
}
