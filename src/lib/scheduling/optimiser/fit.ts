import { Fsrs } from 'fsrs-browser';
import { ratingOf } from '../memory-model';
import type { Case } from './optimise';

const EPOCHS = 5;

/**
 * The only code that knows fsrs-browser, whose WebAssembly must be loaded first. It blocks until
 * done. The library's thread pool is never started, because that needs cross-origin isolation.
 */
export function fitWeights(cases: Case[], onProgress: (share: number) => void): number[] {
  const lengths = Uint32Array.from(cases, ({ at }) => at + 1);
  const size = lengths.reduce((sum, length) => sum + length, 0);
  const [ratings, elapsed] = [new Uint32Array(size), new Uint32Array(size)];
  let next = 0;
  for (const { history, at } of cases) {
    for (const { grade, elapsedDays } of history.slice(0, at + 1)) {
      ratings[next] = ratingOf(grade);
      elapsed[next++] = elapsedDays;
    }
  }

  // Its progress counter is for another thread to read, through shared memory, which needs that
  // isolation too. The line that it logs after each epoch is the one sign of life left.
  const { info } = console;
  console.info = (line: unknown): void => {
    const epoch = /^epoch: (\d+)/.exec(String(line));
    if (epoch) onProgress(Math.min(1, Number(epoch[1]) / EPOCHS));
  };
  try {
    return [...new Fsrs().computeParameters(ratings, elapsed, lengths, null, true)];
  } finally {
    console.info = info;
  }
}
