// Lightness and chroma in OKLCH. Text is held to one end of the scale and backgrounds to the other,
// so any text can be read on any background. Hues stay, and greys are mirrored rather than flattened.
const RANGES = {
  color: {
    light: 'min(l, max(1.2 - l, 4 * c), 0.43) min(c, 0.17)',
    dark: 'max(l, 0.92 - l, 0.8) min(c, 0.12)',
  },
  'background-color': {
    light: 'max(l, 1.15 - l, 0.93) min(c, 0.08)',
    dark: 'min(l, 1.25 - l, 0.33) min(c, 0.06)',
  },
};

const NOT_A_COLOUR = /^(?:inherit|initial|unset|revert|revert-layer|currentcolor|transparent)$/i;

/** A deck's colour, moved as far as it must be to stay readable in the light and the dark theme. */
export function inBothThemes(property: keyof typeof RANGES, colour: string): string {
  if (NOT_A_COLOUR.test(colour)) return colour;
  const { light, dark } = RANGES[property];
  return `light-dark(oklch(from ${colour} ${light} h), oklch(from ${colour} ${dark} h))`;
}
