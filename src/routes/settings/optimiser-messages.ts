import type { Optimised } from '$lib/scheduling/optimiser/optimise';

export type Job = { do: 'fit' } | { do: 'adopt'; weights: number[] | null };

export interface Stage {
  name: 'reading' | 'fitting' | 'saving';
  /** Of the whole run, or undefined where it cannot be told. */
  share?: number;
}

/** An adoption has no result. */
export type Report = { stage: Stage } | { result: Optimised | null } | { failure: string };
