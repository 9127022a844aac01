import type { Comparison, Optimised } from '$lib/scheduling/optimiser/optimise';
import { announceChange } from '$lib/storage/changes';
import type { Job, Report, Stage } from './optimiser-messages';
import OptimiserWorker from './optimiser.worker?worker';

export type Outcome =
  | { is: 'compared'; comparison: Comparison }
  | { is: 'too-few'; missing: number }
  | { is: 'failed'; cause: string }
  | { is: 'cancelled' | 'went-back' };

/** Runs the optimiser's worker, one job at a time. */
export class OptimiserRun {
  stage = $state.raw<Stage | null>(null);
  outcome = $state.raw<Outcome | null>(null);
  private worker: Worker | null = null;

  optimise = (): Promise<void> =>
    this.attempt(async () => {
      const result = (await this.run({ do: 'fit' }, { name: 'reading', share: 0 }))!;
      if ('missing' in result) return { is: 'too-few', missing: result.missing };
      if (result.betterWeights) await this.adopt(result.betterWeights);
      return { is: 'compared', comparison: result };
    });

  goBackTo = (weights: number[] | null): Promise<void> =>
    this.attempt(async () => {
      await this.adopt(weights);
      return { is: 'went-back' };
    });

  /** Saving is left to finish: stopped, nobody could say whether it had been committed. */
  cancel = (): void => {
    if (!this.stage || this.stage.name === 'saving') return;
    this.stopWorker();
    [this.stage, this.outcome] = [null, { is: 'cancelled' }];
  };

  private async attempt(work: () => Promise<Outcome>): Promise<void> {
    if (this.stage) return;
    this.outcome = null;
    this.outcome = await work().catch((error: Error): Outcome => ({
      is: 'failed',
      cause: error.message,
    }));
    this.stopWorker();
    this.stage = null;
  }

  private async adopt(weights: number[] | null): Promise<void> {
    await this.run({ do: 'adopt', weights }, { name: 'saving' });
    // The worker's own announcement may be lost when it is stopped.
    announceChange();
  }

  /** After a cancel it never settles. */
  private run(job: Job, stage: Stage): Promise<Optimised | null> {
    this.stage = stage;
    return new Promise((resolve, reject) => {
      this.worker ??= new OptimiserWorker();
      this.worker.onerror = () => reject(new Error('The optimiser could not be started.'));
      this.worker.onmessage = ({ data }: MessageEvent<Report>) => {
        if ('stage' in data) this.stage = data.stage;
        else if ('failure' in data) reject(new Error(data.failure));
        else resolve(data.result);
      };
      this.worker.postMessage(job);
    });
  }

  private stopWorker(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = null;
  }
}
