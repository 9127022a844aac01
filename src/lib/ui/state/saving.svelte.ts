import { describeStorageError } from '../../storage/database/storage-error';

/** A write that a button starts: one at a time, with its failure in words. */
export class Saving {
  isBusy = $state(false);
  failure = $state('');

  /** Whether it was saved. */
  async run(save: () => Promise<unknown>): Promise<boolean> {
    if (this.isBusy) return false;
    [this.isBusy, this.failure] = [true, ''];
    try {
      await save();
      return true;
    } catch (error) {
      this.failure = describeStorageError(error);
      return false;
    } finally {
      this.isBusy = false;
    }
  }
}
