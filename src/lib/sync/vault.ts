import { concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { contentHash } from '../formats/hash';
import { randomId } from '../storage/database/random-id';
import type { Part, Shelf } from '../storage/sync/known-files';
import { SyncError, type Remote } from './remote';

/** In Base64 it stays under the megabyte that many proxies allow. */
const PART_BYTES = 720_000;
const NONCE_BYTES = 12;
/** The key's label, the time, a random id, and which part of how many. */
const PART_NAME = /^(([0-9a-f]{6})-[0-9a-z]+-[0-9a-f]+)\.(\d+)of(\d+)$/;

export interface ListedFile {
  name: string;
  shelf: Shelf;
  parts: Part[];
  /** False while it is being written or deleted. */
  isComplete: boolean;
}

export interface Listing {
  /** Oldest first, by their writers' clocks. */
  files: ListedFile[];
  foreign: string[];
  /** Some of the foreign files are sealed with another key. */
  hasOtherKey: boolean;
}

/** The remote, seen through the key: whole files, sealed with AES-GCM, that never change. */
export class Vault {
  readonly remote: Remote;
  private readonly key: Promise<CryptoKey>;
  private readonly label: string;

  constructor(remote: Remote, key: string) {
    this.remote = remote;
    this.key = crypto.subtle.importKey('raw', hexToBytes(key) as BufferSource, 'AES-GCM', false, [
      'encrypt',
      'decrypt',
    ]);
    this.label = contentHash(`label ${key}`).slice(0, 6);
  }

  newName(): string {
    return `${this.label}-${Math.abs(Date.now()).toString(36)}-${randomId(6)}`;
  }

  async list(shelf: Shelf): Promise<Listing> {
    const files = new Map<string, ListedFile>();
    const listing: Listing = { files: [], foreign: [], hasOtherKey: false };
    const parts = await this.remote.list(shelf);
    for (const part of parts.sort((a, b) =>
      a.name.localeCompare(b.name, 'en', { numeric: true }),
    )) {
      const [, name, label, , count] = PART_NAME.exec(part.name) ?? [];
      if (label !== this.label) {
        listing.foreign.push(part.name);
        listing.hasOtherKey ||= label !== undefined;
        continue;
      }
      if (!files.has(name)) files.set(name, { name, shelf, parts: [], isComplete: false });
      const file = files.get(name)!;
      file.isComplete = file.parts.push(part) >= Number(count);
    }
    return { ...listing, files: [...files.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
  }

  async read({ name, shelf, parts }: ListedFile): Promise<Uint8Array | 'gone' | 'damaged'> {
    const pieces: Uint8Array[] = [];
    for (const part of parts) {
      // No file of ours is larger, and a huge one would take all of a phone's memory.
      if (part.size > PART_BYTES) return 'damaged';
      const piece = await this.remote.get(shelf, part);
      if (!piece) return 'gone';
      if (piece.length !== part.size)
        throw new SyncError('offline', 'A download was cut short. Sync tries again later.');
      pieces.push(piece);
    }
    const sealed = concatBytes(...pieces) as Uint8Array<ArrayBuffer>;
    const cipher = cipherFor(name, sealed.subarray(0, NONCE_BYTES));
    return crypto.subtle.decrypt(cipher, await this.key, sealed.subarray(NONCE_BYTES)).then(
      (plain) => new Uint8Array(plain),
      () => 'damaged',
    );
  }

  async write(shelf: Shelf, name: string, plain: Uint8Array): Promise<Part[]> {
    const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
    const text = await crypto.subtle.encrypt(
      cipherFor(name, nonce),
      await this.key,
      plain as BufferSource,
    );
    const sealed = concatBytes(nonce, new Uint8Array(text));
    const count = Math.ceil(sealed.length / PART_BYTES);
    const parts: Part[] = [];
    for (let at = 0; at < count; at++) {
      const piece = sealed.slice(at * PART_BYTES, (at + 1) * PART_BYTES);
      parts.push(await this.remote.put(shelf, `${name}.${at + 1}of${count}`, piece));
    }
    return parts;
  }

  async delete({ shelf, parts }: Pick<ListedFile, 'shelf' | 'parts'>): Promise<void> {
    for (const part of parts) await this.remote.delete(shelf, part);
  }
}

/** The name is authenticated too, so that no file can stand in for another. */
function cipherFor(name: string, iv: Uint8Array<ArrayBuffer>): AesGcmParams {
  return { name: 'AES-GCM', iv, additionalData: utf8ToBytes(name) as BufferSource };
}
