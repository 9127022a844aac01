import { study, type Scenario } from '../../scripts/simulation/study';

/** Far from the defaults: memories start weaker, grow more slowly and fade more steeply. */
// prettier-ignore
export const FORGETFUL_WEIGHTS = [
  0.1, 0.4, 0.7, 3, 7, 0.8, 3, 0.001, 1.1, 0.25, 0.8, 1.1, 0.06, 0.26, 1.6, 0.6, 1.9, 0.3, 0.09, 0.07, 0.4,
];

export const forgetfulLog = (scenario: Partial<Scenario>) =>
  study({
    seed: 'forgetful',
    days: 50,
    learnerWeights: FORGETFUL_WEIGHTS,
    settings: { minutesPerDay: null },
    ...scenario,
  }).collection.log;
