/** What the learner can set about the schedule. */
export interface Settings {
  /** The course's budget. Null puts the course under the two daily limits, as own decks are. */
  minutesPerDay: number | null;
  newPerDay: number;
  reviewsPerDay: number;
  /** The chance of recall at which a card falls due. */
  retention: number;
  rolloverHour: number;
  /** FSRS-6 weights fitted to this learner, or null for the defaults. */
  weights: number[] | null;
}

export const DEFAULT_SETTINGS: Settings = {
  minutesPerDay: 5,
  newPerDay: 10,
  reviewsPerDay: 100,
  retention: 0.9,
  rolloverHour: 4,
  weights: null,
};
