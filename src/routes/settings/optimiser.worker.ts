import loadOptimiser from 'fsrs-browser';
import { fitWeights } from '$lib/scheduling/optimiser/fit';
import type { History } from '$lib/scheduling/optimiser/history';
import { optimise, type Optimised } from '$lib/scheduling/optimiser/optimise';
import { readSettings } from '$lib/storage/database/preferences';
import { adoptWeights, readHistories } from '$lib/storage/log/weights';
import { answerCalls, type Call } from '$lib/device/worker/calls';

let histories: History[] = [];

/** Only `adopt` writes, so the others may be stopped at any moment. */
const calls = {
  async read(_: null, { onProgress }: Call): Promise<void> {
    [histories] = await Promise.all([readHistories(onProgress), loadOptimiser()]);
  },

  async fit(_: null, { onProgress }: Call): Promise<Optimised> {
    return optimise(histories, await readSettings(), (cases) => fitWeights(cases, onProgress));
  },

  adopt: adoptWeights,
};
export type OptimiserCalls = typeof calls;

answerCalls(calls);
