/** A reply appears under the editor, which on a phone is often past the end of the screen. */
export function bringIntoView(element: HTMLElement): void {
  element.scrollIntoView({ block: 'nearest' });
}
