export function percentile(samples: number[], share: number): number {
  return [...samples].sort((a, b) => a - b)[Math.ceil(share * samples.length) - 1];
}

export const median = (samples: number[]): number => percentile(samples, 0.5);

export function spread(samplesMs: number[]): string {
  return `${median(samplesMs).toFixed(0)} ms (p95 ${percentile(samplesMs, 0.95).toFixed(0)})`;
}

export const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

export const ratio = (value: number, baseline: number): string =>
  `${(value / baseline).toFixed(2)}×`;

/** One line of the result, printed as soon as it is known. */
export function report(work: string, measured: string, baseline = '', comparison = ''): void {
  console.log(`| ${work} | ${measured} | ${baseline} | ${comparison} |`);
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}
