/** Undefined where the text is not JSON, as Anki's own columns may not be. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
