import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { LIMITS } from '../limits';
import type { MediaFile } from '../contents';
import type { Row, TableName } from './backup';
import { BACKUP_FORMAT, BACKUP_VERSION, CHECKSUM_LENGTH, HEAD_ENTRY } from './envelope';

/** A plain zip file counts its entries in 16 bits. */
const MAX_ENTRIES = 60_000;
/** The rest is left for the list of media and the zip index. */
const MAX_BYTES = LIMITS.fileBytes * 0.95;
/** Zip dates end in 2099, and a device's clock may not. The head has the real time. */
const ENTRY_DATE = new Date(2000, 0, 1);

export interface About {
  madeAtMs: number;
  appVersion: string;
}

/** Writes one backup file, a batch of rows at a time, so that only packed bytes pile up. */
export class BackupWriter {
  private readonly chunks: Uint8Array[] = [];
  private readonly media: Row<'media'>[] = [];
  private size = 0;
  private entryCount = 0;
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
    this.size += chunk.length;
  });

  constructor(about: About) {
    const head = { format: BACKUP_FORMAT, version: BACKUP_VERSION, ...about };
    this.add(new ZipPassThrough(HEAD_ENTRY), utf8ToBytes(JSON.stringify(head)));
  }

  addRows<Name extends TableName>(table: Name, rows: Row<Name>[]): void {
    if (rows.length === 0) return;
    const entry = new ZipDeflate(`${table}/${this.entryCount}.json`, { level: 1 });
    this.add(entry, utf8ToBytes(JSON.stringify(rows)));
  }

  /** False where the file would grow too large to be imported. */
  hasRoomFor({ bytes }: MediaFile): boolean {
    return this.entryCount < MAX_ENTRIES && this.size + bytes.length <= MAX_BYTES;
  }

  addMedia({ id, type, bytes }: MediaFile): void {
    this.media.push({ id, type });
    this.add(new ZipPassThrough(`files/${id}`), bytes);
  }

  finish(): Blob {
    this.addRows('media', this.media);
    this.zip.end();
    // A zip file ends with the length of its comment, in two bytes, and then the comment.
    const index = this.chunks[this.chunks.length - 1];
    index[index.length - 2] = CHECKSUM_LENGTH;
    const hash = sha256.create();
    for (const chunk of this.chunks) hash.update(chunk);
    return new Blob([...(this.chunks as BlobPart[]), bytesToHex(hash.digest())]);
  }

  private add(entry: ZipPassThrough | ZipDeflate, bytes: Uint8Array): void {
    entry.mtime = ENTRY_DATE;
    this.zip.add(entry);
    entry.push(bytes, true);
    this.entryCount++;
  }
}
