import * as v from 'valibot';
import { EDITIONS } from '../../lib/cards/card';
import type { RawDiagnostic } from '../../lib/formats/rustc/diagnostics';
import { EXPLORER_FILE } from '../../lib/formats/rustc/explorer';
import { ALLOWED_CRATES } from '../../lib/formats/markdown-deck/front-matter';
import { judgePrograms } from '../rustc/judge';
import { ROOT_FILE, runRustc, type Rustc } from '../rustc/run-rustc';
import { unitOf, type Submission } from '../rustc/unit';

/** As Compiler Explorer gives it. A `code` of -1 is no verdict. */
export interface Reply {
  code: number;
  stdout: never[];
  stderr: { text: string }[];
  timedOut: boolean;
  truncated: boolean;
}

const MAX_ERRORS = 50;

const requestSchema = v.object({
  source: v.string(),
  options: v.optional(v.object({ userArguments: v.optional(v.string(), '') }), {}),
});

/** Of the arguments only the edition is taken: none may reach rustc. */
export function readRequest(body: string): Submission | null {
  try {
    const { source, options } = v.parse(requestSchema, JSON.parse(body));
    const asked = /(?:^|\s)--edition[= ](\S+)/.exec(options.userArguments)?.[1] ?? '2024';
    const edition = EDITIONS.find((known) => known === asked);
    return edition ? { text: source, edition, crates: ALLOWED_CRATES } : null;
  } catch {
    return null;
  }
}

export async function replyTo(program: Submission, rustc: Rustc): Promise<Reply> {
  const [judged] = await judgePrograms([program], { ...rustc, cache: null, variants: false });
  if (judged.failure) return noVerdict(judged.failure);
  if (judged.errors.length === 0) return reply(0, []);

  // The guards have passed it, and the API wants the errors in rustc's own JSON.
  const { text, edition, crates, hasTests } = unitOf(program);
  const files = new Map([[ROOT_FILE, text]]);
  const task = judged.hasSyntaxError ? 'parse' : 'build';
  const job = { task, edition, crates, brief: false } as const;
  let run = await runRustc(files, job, rustc);
  if (hasTests && !run.failure && run.errors.length === 0)
    run = await runRustc(files, { ...job, withTests: true }, rustc);
  if (run.failure) return noVerdict(run.failure);
  const lines = run.errors.slice(0, MAX_ERRORS).map(asExplorerLine);
  return { ...reply(1, lines), truncated: run.errors.length > MAX_ERRORS };
}

function asExplorerLine(error: RawDiagnostic): string {
  return JSON.stringify(error, (key, value: unknown) => {
    if (key === 'file_name' && value === ROOT_FILE) return EXPLORER_FILE;
    if (key !== 'rendered' || typeof value !== 'string') return value;
    return value.replaceAll(`--> ${ROOT_FILE}:`, `--> ${EXPLORER_FILE}:`);
  });
}

function noVerdict(why: string): Reply {
  return { ...reply(-1, [why]), timedOut: why.includes('time limit') };
}

function reply(code: number, lines: string[]): Reply {
  const stderr = lines.map((text) => ({ text }));
  return { code, stdout: [], stderr, timedOut: false, truncated: false };
}
