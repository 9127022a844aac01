import { contentHash } from '../hash';
import type { MediaFile } from '../contents';

// Written as link definitions, which code hosts do not show.
const DEFINITION =
  /^\[media:(\w+)\]: data:((?:image|audio|video|application)\/[\w.+-]+);base64,(\S*)$/;

export function printMedia({ id, type, bytes }: MediaFile): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return `[media:${id}]: data:${type};base64,${btoa(binary)}`;
}

/** Takes the files off the end of a deck's lines. `report` is told of those that are damaged. */
export function takeMedia(
  lines: string[],
  report: (line: number, message: string) => void,
): MediaFile[] {
  const media: MediaFile[] = [];
  for (let at = lines.length - 1; at >= 0; at--) {
    const line = lines[at].trim();
    if (line === '') continue;
    if (!line.startsWith('[media:') || !line.includes(']: data:')) break;
    const [, id, type, base64] = DEFINITION.exec(line) ?? [];
    const bytes = id ? decoded(base64) : null;
    // The id is shared by all decks, so a false one could replace another deck's picture.
    if (bytes && contentHash(bytes) === id) media.push({ id, type, bytes });
    else report(at + 1, 'this picture or sound is damaged');
    lines.length = at;
  }
  return media.reverse();
}

function decoded(base64: string): Uint8Array | null {
  try {
    const binary = atob(base64);
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch {
    return null;
  }
}
