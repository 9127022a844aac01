import type { Opening } from '../storage/study/opening';

/** What src/early finds and does while the app loads. */
export interface Early {
  value?: Opening;
  onread?: () => void;
  /** From then on, no sketch is drawn. */
  isAppHere?: boolean;
  sketch?: HTMLElement;
  /** The key of the first control that was pressed in the sketch. */
  key?: string;
}

const early = (globalThis as { earlyOpening?: Early }).earlyOpening ?? {};
let isTaken = false;

/** The card that has been read so far. The app starts after this, so it also ends the time for a sketch. */
export function openingAtStart(): Opening | undefined {
  early.isAppHere = true;
  return early.value;
}

/** Gives the ready card: once, and at once if it can. */
export function takeOpening(use: (opening: Opening) => void): void {
  if (isTaken) return;
  isTaken = true;
  early.onread = () => early.value && use(early.value);
  early.onread();
}

/** Call it in the frame that first shows the app. */
export function removeSketch(): void {
  early.sketch?.remove();
  const { key } = early;
  if (key) document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
}
