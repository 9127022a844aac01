// A backup is a zip file. Two things hold for every version, so that any release can tell a
// backup from other files, and a damaged one from a newer one: its first entry is the head, and its
// zip comment is the SHA-256 of every byte before the comment.

export const BACKUP_FORMAT = 'outlives-backup';
export const BACKUP_VERSION = 2;
export const HEAD_ENTRY = `${BACKUP_FORMAT}.json`;
export const CHECKSUM_LENGTH = 64;

const FIRST_NAME_AT = 30;

export function isBackup(bytes: Uint8Array): boolean {
  const name = bytes.subarray(FIRST_NAME_AT, FIRST_NAME_AT + HEAD_ENTRY.length);
  return String.fromCharCode(...name) === HEAD_ENTRY;
}
