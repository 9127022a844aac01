// TeX between \( \) or \[ \], which other apps draw. Our Markdown knows only dollars.

// Code comes first, so that what is in it is passed over. A body stops at the next opening mark.
const CODE_OR_FORMULA =
  /^ {0,3}(`{3,}|~{3,})[^`\n]*\n.*?^ {0,3}\1|`[^`\n]+`|\$\$[^$]{1,5000}\$\$|(?<!\\)\\\(((?:(?!\\\().){1,5000}?)\\\)|(?<![\\\w&#!])\\\[((?:(?!(?<!\\)\\\[).){1,5000}?)\\\]/gms;
const REGULAR_EXPRESSION = /\\[dwsDWS](?![a-zA-Z{])|(?<!\\)\\[1-9.]|\.[*+]|\[\^|\[\w-\w|\][*+]$/;
const MATHS_SIGN = /\\[a-zA-Z]{2}|[\^=<>+/]|_[\d{]|^\s*[a-zA-Z](?:_[a-z]|\(\w\))?\s*$/;

const END = '\uffff';
const AFTER_END = /\uffff(\w)?/g;

/** Whether a text holds such a formula beyond doubt. `\(\d+\)` is a regular expression. */
export function hasBracketMaths(text: string): boolean {
  let isFound = false;
  replaceBracketMaths(text, (_, tex) => {
    isFound ||= MATHS_SIGN.test(tex);
    return '';
  });
  return isFound;
}

/** Replaces each formula outside code. `replace` is given it in dollars, and its bare TeX. */
export function replaceBracketMaths(
  text: string,
  replace: (inDollars: string, tex: string) => string,
): string {
  if (!/\\[([]/.test(text)) return text;
  const replaced = text.replace(
    CODE_OR_FORMULA,
    (whole, _, inline: string | undefined, display: string | undefined) => {
      const tex = (inline ?? display)?.replace(/\s+/g, ' ').trim();
      if (!tex || REGULAR_EXPRESSION.test(tex) || /(?<!\\)\$/.test(tex)) return whole;
      // Markdown escapes a plain bracket in the same way.
      if (display !== undefined && !MATHS_SIGN.test(tex)) return whole;
      const body = /[(\\]$/.test(tex) ? `${tex} {}` : tex;
      return replace(display === undefined ? `$${body}$` : `$$${body}$$`, tex) + END;
    },
  );
  // A dollar closes no formula where a letter follows it, but an entity may.
  return replaced.replace(AFTER_END, (_, letter = '') => letter && `&#${letter.charCodeAt(0)};`);
}
