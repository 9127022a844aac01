import loadOptimiser from 'fsrs-browser';
import { fitWeights } from '$lib/scheduling/optimiser/fit';
import { optimise, type Optimised } from '$lib/scheduling/optimiser/optimise';
import { readSettings } from '$lib/storage/preferences';
import { describeStorageError } from '$lib/storage/storage-error';
import { adoptWeights, readHistories } from '$lib/storage/weights';
import type { Job, Report } from './optimiser-messages';

const READING_SHARE = 0.25;
const report = (message: Report): void => postMessage(message);

/** It writes nothing, so it may be stopped at any moment. */
async function fit(): Promise<Optimised> {
  const [histories, settings] = await Promise.all([
    readHistories((share) => report({ stage: { name: 'reading', share: share * READING_SHARE } })),
    readSettings(),
    loadOptimiser(),
  ]);
  const onProgress = (share: number): void =>
    report({ stage: { name: 'fitting', share: READING_SHARE + share * (1 - READING_SHARE) } });
  onProgress(0);
  return optimise(histories, settings, (cases) => fitWeights(cases, onProgress));
}

addEventListener('message', async ({ data: job }: MessageEvent<Job>) => {
  try {
    if (job.do === 'adopt') await adoptWeights(job.weights);
    report({ result: job.do === 'fit' ? await fit() : null });
  } catch (error) {
    report({ failure: describeStorageError(error) });
  }
});
