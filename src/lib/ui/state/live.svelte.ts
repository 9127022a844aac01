import { describeStorageError } from '../../storage/database/storage-error';
import { onPossibleChange } from '../../device/refresh';
import { courseSettled, storageReady } from '../../device/startup';

/** The result of a storage query, kept current while the component that made it is shown. */
export class Live<T, Argument = undefined> {
  value = $state.raw<T>();
  error = $state<string | null>(null);
  private latestRun = 0;
  private readonly query: (argument: Argument) => Promise<T>;
  private readonly argument: () => Argument;

  /** `argument` may read reactive state; the query runs again when that changes. */
  constructor(
    query: (argument: Argument) => Promise<T>,
    argument: () => Argument = () => undefined as Argument,
  ) {
    this.query = query;
    this.argument = argument;
    $effect(() => {
      void this.reload();
      return onPossibleChange(() => void this.reload());
    });
  }

  reload = async (): Promise<void> => {
    const run = ++this.latestRun;
    const argument = this.argument();
    try {
      await storageReady();
      let value = await this.query(argument);
      // On a first visit, what is not found may be on its way.
      if (value === null) value = await courseSettled().then(() => this.query(argument));
      if (run === this.latestRun) [this.value, this.error] = [value, null];
    } catch (error) {
      if (run === this.latestRun) this.error = describeStorageError(error);
    }
  };
}
