import * as v from 'valibot';
import type { Source } from '../../cards/card';
import type { Diagnostic } from '../../cards/diagnostic';
import { toDiagnostic } from '../../formats/rustc/diagnostics';
import { compilerId, errorsInReply, EXPLORER_FILE, versionOf } from '../../formats/rustc/explorer';

export interface Explorer {
  address: string;
  token?: string;
}

/** There is no verdict. The message says why, to the learner. */
export class NoVerdict extends Error {
  constructor(
    message: string,
    /** Of the reply, if one came. */
    readonly status?: number,
  ) {
    super(message);
  }
}

const TIME_LIMIT_MS = 60_000;
const listSchema = v.array(v.object({ id: v.string() }));

/** The stable versions of rustc that it has, the newest first. */
export async function listVersions(explorer: Explorer): Promise<string[]> {
  const list = v.safeParse(listSchema, await ask(explorer, '/api/compilers/rust'));
  return (list.success ? list.output : [])
    .flatMap(({ id }) => versionOf(id) ?? [])
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
}

export async function compileAt(
  explorer: Explorer,
  version: string,
  { text, edition }: Source,
): Promise<Diagnostic[]> {
  const reply = await ask(explorer, `/api/compiler/${compilerId(version)}/compile`, {
    source: text,
    lang: 'rust',
    allowStoreCodeDebug: false,
    options: {
      userArguments: `--edition=${edition} --crate-type=lib --error-format=json`,
      compilerOptions: { skipAsm: true },
      filters: { execute: false },
    },
  });
  const errors = errorsInReply(reply);
  if (typeof errors === 'string') throw new NoVerdict(errors);
  const program = { file: EXPLORER_FILE, text, rename: (message: string): string => message };
  return errors.map((error) => toDiagnostic(error, program));
}

async function ask({ address, token }: Explorer, path: string, body?: object): Promise<unknown> {
  const { host } = new URL(address);
  let response: Response;
  try {
    response = await fetch(address + path, {
      method: body ? 'POST' : 'GET',
      body: JSON.stringify(body),
      headers: {
        Accept: 'application/json',
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${encodeURIComponent(token)}` }),
      },
      // A redirect would take the code to a place that the learner has not agreed to.
      redirect: 'error',
      cache: 'no-store',
      signal: AbortSignal.timeout(body ? TIME_LIMIT_MS : TIME_LIMIT_MS / 12),
    });
  } catch {
    throw new NoVerdict(
      navigator.onLine ? `The compiler at ${host} did not answer.` : 'You are offline.',
    );
  }
  const { ok, status, headers } = response;
  const reply: unknown = await response.json().catch(() => undefined);
  if (ok) return reply;
  if (status === 429) {
    const seconds = Number(headers.get('Retry-After'));
    const when = seconds > 0 ? `in ${Math.ceil(seconds)} s` : 'later';
    throw new NoVerdict(
      `The compiler at ${host} has too many requests. Try again ${when}.`,
      status,
    );
  }
  const why = v.is(v.object({ error: v.string() }), reply) ? reply.error.slice(0, 300) : status;
  throw new NoVerdict(`The compiler at ${host} refused: ${why}.`, status);
}
