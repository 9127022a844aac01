import { createHash, randomInt, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIPv4 } from 'node:net';

/** Who may use the compiler. */
export interface Admission {
  /** The names by which the app is reached, as in an address. */
  hostNames: string[];
  /** Null on loopback. */
  token: string | null;
}

export interface Refusal {
  status: number;
  error: string;
}

const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '[::1]'];
/** It is typed on a phone, so no two letters look alike. 16 of them make 79 bits. */
const TOKEN_LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

/** `host` is what the server listens on. */
export function admissionFor(host: string, hostNames: string[]): Admission {
  const isLoopback = ['localhost', '::1'].includes(host) || (isIPv4(host) && /^127\./.test(host));
  const letter = (): string => TOKEN_LETTERS[randomInt(TOKEN_LETTERS.length)];
  const group = (): string => Array.from({ length: 4 }, letter).join('');
  return {
    hostNames: [...LOOPBACK_NAMES, ...hostNames.map((name) => name.toLowerCase())],
    token: isLoopback ? null : Array.from({ length: 4 }, group).join('-'),
  };
}

export function refusalOf(
  { headers, method }: Pick<IncomingMessage, 'headers' | 'method'>,
  { hostNames, token }: Admission,
): Refusal | null {
  const host = headers.host?.toLowerCase() ?? '';
  // Another site can point a name of its own at this machine, and is then its own origin.
  if (!hostNames.includes(host.replace(/:\d+$/, '')))
    return { status: 403, error: 'it answers only at the addresses that it printed' };
  // A browser names the origin of every POST, and of a GET from another site.
  const origin = headers.origin ?? (method === 'GET' ? `http://${host}` : '');
  if (origin !== `http://${host}`)
    return { status: 403, error: 'it answers only the app that it serves' };
  if (token !== null && !isSame(headers.authorization ?? '', `Bearer ${token}`))
    return { status: 401, error: 'it needs the token that it printed' };
  return null;
}

function isSame(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}
