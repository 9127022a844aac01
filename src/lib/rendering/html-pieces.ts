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

export function withoutTags(html: string): string {
  return html.replace(/<[a-z/!][^<>]*>/gi, '');
}

/** Takes out comments, scripts and style sheets, and gives the CSS of the last apart. */
export function withoutCode(html: string): { html: string; css: string } {
  let css = '';
  const rest = html.replace(
    /<!--.*?(?:-->|$)|<(script|style)\b[^<>]*>(.*?)(?:<\/\1\s*>|$)/gis,
    (_, name?: string, body?: string) => {
      if (name?.toLowerCase() === 'style') css += `\n${body}`;
      return '';
    },
  );
  return { html: rest, css };
}
