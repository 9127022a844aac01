/** Starts a new card or lesson at its top, for eyes and for screen readers. */
export function takeFocus(element: HTMLElement): void {
  element.focus({ preventScroll: true });
  scrollTo(0, 0);
}
