/** Phone keyboards type `‘a` for `'a`. The result has the same length. */
export function straight(code: string): string {
  return code.replace(/[‘’‚‛]/g, "'").replace(/[“”„‟]/g, '"');
}
