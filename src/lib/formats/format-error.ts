/** A file that cannot be read. The message is for the learner: the cause, and what to do. */
export class FormatError extends Error {
  override name = 'FormatError';
}
