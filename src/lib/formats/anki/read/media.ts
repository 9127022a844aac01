import { contentHash } from '../../hash';
import type { MediaFile } from '../../contents';
import type { Skipped } from '../../reading';
import { escapeHtml } from '../../../rendering/highlight';
import { decodeEntities } from '../../../rendering/html-pieces';
import { mediaTypeOf } from '../media-types';
import type { PackedMedia } from '../container/package-layout';

const REFERENCE = /<(?:img|audio|video|source)\b(?:[^<>"]|"[^"<]*")*>|\[sound:([^[\]]+)\]/gi;
const SOURCE = /(?<=\s)src\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/i;

/** A package's media, and the cards' references to them. */
export class MediaLibrary {
  private readonly byName = new Map<string, MediaFile>();
  private readonly missing = new Set<string>();

  constructor(packed: PackedMedia[]) {
    for (const { name, bytes } of packed) {
      // A view would take the whole package along when it is posted or stored.
      const own = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
      const file = { id: contentHash(own), type: mediaTypeOf(name), bytes: own };
      this.byName.set(name.normalize('NFC'), file);
    }
  }

  get files(): MediaFile[] {
    return [...new Map([...this.byName.values()].map((file) => [file.id, file])).values()];
  }

  get skipped(): Skipped[] {
    return [...this.missing].map((name) => ({
      where: `media "${name}"`,
      why: /^(https?:)?\/\//i.test(name)
        ? 'It is on the web, and cards load nothing from there.'
        : 'The file is not in the package. Export again with "Include media" ticked.',
    }));
  }

  /** Points pictures and sounds at `media:ID`. */
  link(html: string): string {
    return html.replace(REFERENCE, (tag, sound?: string) => {
      if (sound !== undefined) {
        const file = this.find(sound);
        if (!file) return '';
        const player = file.type.startsWith('video/') ? 'video' : 'audio';
        return `<${player} controls src="media:${file.id}"></${player}>`;
      }
      return tag.replace(SOURCE, (source, double?: string, single?: string, bare?: string) => {
        const name = double ?? single ?? bare ?? '';
        if (name === '' || name.startsWith('data:')) return source;
        const file = this.find(name);
        return file
          ? `src="media:${file.id}"`
          : `alt="Missing: ${escapeHtml(decodeEntities(name))}"`;
      });
    });
  }

  private find(reference: string): MediaFile | undefined {
    const name = decodeEntities(reference).normalize('NFC');
    const file = this.byName.get(name) ?? this.byName.get(percentDecoded(name).normalize('NFC'));
    if (!file) this.missing.add(name);
    return file;
  }
}

function percentDecoded(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
