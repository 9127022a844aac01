/** Starts a new card or lesson at its top, for eyes and for screen readers. */
export function takeFocus(element: HTMLElement): void {
  element.focus({ preventScroll: true });
  scrollTo(0, 0);
}

/** For work that would only hold up the coming frame. */
export function afterPaint(work: () => void): void {
  requestAnimationFrame(() => setTimeout(work));
}

const SHIELD_MS = 280;

/** For buttons that have just taken the place of others. */
export function shield(controls: HTMLElement): Animation {
  // A button that went away took the focus with it. Focus forces a layout, so all is drawn first.
  queueMicrotask(() => {
    if (document.activeElement === document.body) controls.focus({ preventScroll: true });
  });
  // The second half of a double tap must not land on them.
  return controls.animate({ pointerEvents: ['none', 'none'] }, SHIELD_MS);
}
