/** A key presses the control that names it in `aria-keyshortcuts`, so keys and taps cannot differ. */
export function listenForShortcuts(): () => void {
  let isTabbing = false;
  const onPointer = (): void => {
    isTabbing = false;
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') isTabbing = true;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const name = event.key === ' ' ? 'Space' : event.key.toUpperCase();
    // Space belongs to a control that was reached with Tab, but not to one that was merely clicked.
    const isOnControl = (event.target as Element).matches('a, button, input, summary, audio, pre');
    if (name === 'Space' && isTabbing && isOnControl) return;

    const scope = document.querySelector('dialog[open]') ?? document;
    const control = scope.querySelector<HTMLElement>(
      `[aria-keyshortcuts~="${CSS.escape(name)}"]:not([aria-hidden] *)`,
    );
    if (!control) return;
    event.preventDefault();
    if (!event.repeat) control.click();
  };
  addEventListener('keydown', onKey);
  addEventListener('pointerdown', onPointer);
  return () => {
    removeEventListener('keydown', onKey);
    removeEventListener('pointerdown', onPointer);
  };
}
