/** A failure that the user can mend. It is printed without a stack trace. */
export class CommandError extends Error {
  override name = 'CommandError';
}
