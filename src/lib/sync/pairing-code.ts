import { contentHash } from '../formats/hash';
import { randomId } from '../storage/database/random-id';
import type { Connection } from '../storage/sync/sync-state';
import { fromBase64, toBase64 } from './base64';
import { SyncError } from './remote';

// It is no address, so that a camera app does not open it, and no server ever logs it.
const CODE = /^outlives(\d+)\.([\w-]+)\.([0-9a-f]{6})$/;
const VERSION = 1;
const KEY_BYTES = 32;

export function newKey(): string {
  return randomId(KEY_BYTES);
}

export function pairingCode({ key, remote }: Connection): string {
  const fields =
    remote.kind === 'git'
      ? [remote.address, remote.token]
      : [remote.endpoint, remote.bucket, remote.region, remote.accessKey, remote.secretKey];
  const bytes = new TextEncoder().encode(JSON.stringify([key, remote.kind, ...fields]));
  const body = toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `outlives${VERSION}.${body}.${checksumOf(body)}`;
}

export function readPairingCode(text: string): Connection {
  const code = text.replace(/\s/g, '');
  const version = Number(/^outlives(\d+)\./.exec(code)?.[1]);
  if (!version)
    throw new SyncError(
      'input',
      'That is not a pairing code. On the other device, choose Pair a device.',
    );
  if (version > VERSION)
    throw new SyncError(
      'input',
      'The pairing code is from a newer Outlives. Update this one first.',
    );
  const [, , body, checksum] = CODE.exec(code) ?? [];
  const [key, kind, ...fields] = body && checksum === checksumOf(body) ? fieldsIn(body) : [];
  if (/^[0-9a-f]{64}$/.test(key)) {
    if (kind === 'git' && fields.length === 2)
      return { key, remote: { kind, address: fields[0], token: fields[1] } };
    const [endpoint, bucket, region, accessKey, secretKey] = fields;
    if (kind === 's3' && fields.length === 5)
      return { key, remote: { kind, endpoint, bucket, region, accessKey, secretKey } };
  }
  throw new SyncError('input', 'The pairing code is cut short or mistyped. Copy all of it again.');
}

function fieldsIn(body: string): string[] {
  try {
    const bytes = fromBase64(body.replaceAll('-', '+').replaceAll('_', '/'));
    return JSON.parse(new TextDecoder().decode(bytes)).map(String);
  } catch {
    return [];
  }
}

function checksumOf(body: string): string {
  return contentHash(body).slice(0, 6);
}
