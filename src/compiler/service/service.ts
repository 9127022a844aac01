import type { IncomingMessage, ServerResponse } from 'node:http';
import pLimit from 'p-limit';
import { compilerId } from '../../lib/formats/rustc/explorer';
import { CommandError } from '../command-error';
import type { Toolchain } from '../rustc/toolchain';
import { refusalOf, type Admission } from './admission';
import { readRequest, replyTo } from './compile-request';

export const SERVICE_LIMITS = {
  requestBytes: 100_000,
  /** For one run of rustc. */
  seconds: 15,
  megabytes: 3000,
  running: 2,
  waiting: 6,
};

/** `path` starts with `/api/`. */
export type Service = (path: string, request: IncomingMessage, response: ServerResponse) => void;

/** Answers as Compiler Explorer does, with the local rustc. */
export function compilerService(
  toolchain: Toolchain,
  admission: Admission,
  limits: typeof SERVICE_LIMITS = SERVICE_LIMITS,
): Service {
  const { version } = toolchain;
  const id = compilerId(version);
  const inTurn = pLimit(limits.running);

  async function answer(
    path: string,
    request: IncomingMessage,
    signal: AbortSignal,
  ): Promise<[status: number, body: unknown]> {
    const refusal = refusalOf(request, admission);
    if (refusal) return [refusal.status, { error: refusal.error }];
    if (request.method === 'GET' && path === '/api/compilers/rust')
      return [200, [{ id, name: `rustc ${version}`, lang: 'rust', semver: version }]];
    if (request.method !== 'POST' || path !== `/api/compiler/${id}/compile`)
      return [404, { error: `it has only POST /api/compiler/${id}/compile` }];

    const body = await readBody(request, limits.requestBytes);
    if (body === null) return [413, { error: `a request may have ${limits.requestBytes} bytes` }];
    const program = readRequest(body);
    if (!program) return [400, { error: 'it needs JSON with a source, and a known edition' }];
    if (inTurn.activeCount + inTurn.pendingCount >= limits.running + limits.waiting)
      return [429, { error: 'it is busy' }];
    const rustc = {
      toolchain,
      signal,
      timeLimitSeconds: limits.seconds,
      memoryLimitMegabytes: limits.megabytes,
    };
    return [200, await inTurn(() => replyTo(program, rustc))];
  }

  return async (path, request, response) => {
    // Nobody waits for the answer once the connection is gone.
    const gone = new AbortController();
    response.once('close', () => gone.abort());
    const [status, body] = await answer(path, request, gone.signal).catch((error: unknown) => {
      if (!gone.signal.aborted && !(error instanceof CommandError)) console.error(error);
      const cause = error instanceof CommandError ? error.message : 'it failed';
      return [500, { error: cause }] as const;
    });
    response.writeHead(status, {
      'Content-Type': 'application/json',
      'Cache-Control': 'no-store',
      'X-Content-Type-Options': 'nosniff',
      ...(status === 429 && { 'Retry-After': '2' }),
    });
    response.end(JSON.stringify(body));
  };
}

/** Null if it is too long. The rest is then read and dropped, so that the refusal can arrive. */
function readBody(request: IncomingMessage, maxBytes: number): Promise<string | null> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    request.on('data', (chunk: Buffer) => {
      length += chunk.length;
      if (length > maxBytes) resolve(null);
      else chunks.push(chunk);
    });
    request.on('end', () => resolve(Buffer.concat(chunks).toString()));
    request.on('error', reject);
  });
}
