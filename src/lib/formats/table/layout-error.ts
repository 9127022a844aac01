import { FormatError } from '../format-error';
import type { TablePreview } from '../reading';

/** A table that gives no cards as it was laid out. Other choices may mend that. */
export class LayoutError extends FormatError {
  constructor(
    message: string,
    readonly table: TablePreview,
  ) {
    super(message);
  }
}
