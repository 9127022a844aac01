import { Parser } from 'htmlparser2';

/** Text at the even positions and tags at the odd ones. Joined, they are the HTML again. */
export function splitAtTags(html: string): string[] {
  return html.split(/(<[a-z/!][^<>]*>)/i);
}

export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  let decoded = '';
  new Parser({ ontext: (piece) => (decoded += piece) }).end(text.replaceAll('<', '&lt;'));
  return decoded;
}
