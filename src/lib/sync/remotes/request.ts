import { SyncError } from '../remote';

/** Enough for the largest part on a poor connection. */
const TIMEOUT_MS = 120_000;
const PROBE_TIMEOUT_MS = 10_000;

export interface Answer {
  status: number;
  headers: Headers;
  body: Uint8Array;
  text: () => string;
}

/** The whole answer, whatever its status. A broken connection is tried once more. */
export async function request(url: string, init: RequestInit, corsAdvice: string): Promise<Answer> {
  const { host } = new URL(url);
  const attempt = async (): Promise<Answer> => {
    const response = await fetch(url, {
      ...init,
      cache: 'no-store',
      credentials: 'omit',
      // The secrets go to the chosen address and nowhere else.
      redirect: 'manual',
      referrerPolicy: 'no-referrer',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const body = new Uint8Array(await response.arrayBuffer());
    const status = response.type === 'opaqueredirect' ? 301 : response.status;
    return { status, headers: response.headers, body, text: () => new TextDecoder().decode(body) };
  };
  const answer = await attempt()
    .catch(attempt)
    .catch(async (error: Error) => {
      throw await whyUnanswered(url, init, corsAdvice, error);
    });
  if (answer.status >= 300 && answer.status < 400)
    throw new SyncError('missing', `${host} says that the address has moved. Enter the new one.`);
  return answer;
}

/** A browser fails alike without a network and without CORS, but a blind request needs only the first. */
async function whyUnanswered(
  url: string,
  { method = 'GET' }: RequestInit,
  corsAdvice: string,
  error: Error,
): Promise<SyncError> {
  const { host, origin, pathname } = new URL(url);
  if (globalThis.navigator?.onLine === false)
    return new SyncError('offline', 'This device is offline.');
  const signal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
  const isThere =
    error.name !== 'TimeoutError' &&
    (await fetch(origin + pathname, {
      method: 'HEAD',
      mode: 'no-cors',
      cache: 'no-store',
      credentials: 'omit',
      signal,
    }).then(
      () => true,
      () => false,
    ));
  if (!isThere)
    return new SyncError(
      'offline',
      `${host} cannot be reached. Check the address, and that this device is not offline.`,
    );
  const what = method === 'GET' ? 'answers, but its' : `broke the connection, or its`;
  return new SyncError(
    'cors',
    `${host} ${what} CORS settings do not let this site in. ${corsAdvice}`,
  );
}

export function unexpected(url: string, status: number, detail = ''): SyncError {
  const { host } = new URL(url);
  if (status === 429)
    return new SyncError('limit', `${host} asks for a pause. Sync goes on later.`);
  const said = `${status}${detail && ` (${detail})`}`;
  const advice = status >= 500 ? 'Sync tries again later.' : 'Check the address.';
  return new SyncError('server', `${host} gave an unexpected answer: ${said}. ${advice}`);
}

export function serverAheadMs(date: string | null | undefined): number | undefined {
  const aheadMs = Date.parse(date ?? '') - Date.now();
  return Number.isNaN(aheadMs) ? undefined : aheadMs;
}
