import type { Comparison } from '$lib/scheduling/optimiser/optimise';
import { announceChange } from '$lib/storage/database/changes';
import type { Call } from '$lib/device/worker/calls';
import { Cancelled, WorkerClient } from '$lib/device/worker/worker-client';
import type { OptimiserCalls } from './optimiser.worker';
import OptimiserWorker from './optimiser.worker?worker';

const READING_SHARE = 0.25;

interface Stage {
  name: 'reading' | 'fitting' | 'saving';
  /** Of the whole run, or undefined where it cannot be told. */
  share?: number;
}

export type Outcome =
  | { is: 'compared'; comparison: Comparison }
  | { is: 'too-few'; missing: number }
  | { is: 'too-few-cards'; cards: number }
  | { is: 'failed'; cause: string }
  | { is: 'cancelled' | 'went-back' };

/** Runs the optimiser's worker, one job at a time. */
export class OptimiserRun {
  stage = $state.raw<Stage | null>(null);
  outcome = $state.raw<Outcome | null>(null);
  private readonly worker = new WorkerClient<OptimiserCalls>(() => new OptimiserWorker());

  optimise = (): Promise<void> =>
    this.attempt(async () => {
      await this.worker.call('read', null, this.enter('reading', 0, READING_SHARE));
      const result = await this.worker.call('fit', null, this.enter('fitting', READING_SHARE, 1));
      if ('missing' in result) return { is: 'too-few', missing: result.missing };
      if ('tooFewCards' in result) return { is: 'too-few-cards', cards: result.tooFewCards };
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
    if (this.stage?.name !== 'saving') this.worker.stop();
  };

  private async attempt(work: () => Promise<Outcome>): Promise<void> {
    if (this.stage) return;
    this.outcome = null;
    this.outcome = await work().catch((error: Error): Outcome =>
      error instanceof Cancelled ? { is: 'cancelled' } : { is: 'failed', cause: error.message },
    );
    this.worker.stop();
    this.stage = null;
  }

  private async adopt(weights: number[] | null): Promise<void> {
    this.stage = { name: 'saving' };
    await this.worker.call('adopt', weights);
    // The worker's own announcement may be lost when it is stopped.
    announceChange();
  }

  /** Starts a stage whose progress fills the whole run's bar between two shares. */
  private enter(name: Stage['name'], from: number, to: number): Pick<Call, 'onProgress'> {
    this.stage = { name, share: from };
    return { onProgress: (done) => (this.stage = { name, share: from + done * (to - from) }) };
  }
}
