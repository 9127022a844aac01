import { createServer, request } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findToolchain } from '../../../src/compiler/rustc/toolchain';
import { admissionFor } from '../../../src/compiler/service/admission';
import { compilerService, SERVICE_LIMITS } from '../../../src/compiler/service/service';
import { compilerId, errorsInReply } from '../../../src/lib/formats/rustc/explorer';
import { skipRustc } from '../../support/rustc';
import { DANGLES, SOUND } from '../cli/deck-folder';

const ENDLESS = '#![allow(long_running_const_eval)]\npub const N: u8 = loop {};';

/** It always listens on loopback. `listensOn` is only what the rules are told. */
async function startService({ listensOn = '127.0.0.1', ...limits } = {}) {
  const [toolchain, admission] = [findToolchain(), admissionFor(listensOn, [])];
  const service = compilerService(toolchain, admission, { ...SERVICE_LIMITS, ...limits });
  const server = createServer((asked, response) => service(asked.url, asked, response));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void (server.close(), server.closeAllConnections()));
  const { port } = server.address();
  const send = (body, given = {}, id = compilerId(toolchain.version)) =>
    new Promise((resolve, reject) => {
      const headers = JSON.parse(JSON.stringify({ origin: `http://127.0.0.1:${port}`, ...given }));
      const path = `/api/compiler/${id}/compile`;
      request({ host: '127.0.0.1', port, path, method: 'POST', headers }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString();
        resolve({ status: response.statusCode, headers: response.headers, ...JSON.parse(text) });
      })
        .on('error', reject)
        .end(body);
    });
  const compile = (source, headers, userArguments = '--edition=2024') =>
    send(JSON.stringify({ source, options: { userArguments } }), headers);
  return { send, compile, port, token: admission.token };
}

describe.skipIf(skipRustc)('the compiler service', () => {
  test("answers in Compiler Explorer's form", async () => {
    const { compile } = await startService();
    expect(await compile(SOUND)).toMatchObject({ status: 200, code: 0, stderr: [] });
    const [error] = errorsInReply(await compile(DANGLES));
    expect(error).toMatchObject({ code: { code: 'E0597' } });
    expect(error.spans[0].file_name).toBe('<source>');
    expect(errorsInReply(await compile('fn f( {}'))).not.toEqual([]);
    expect(errorsInReply(await compile(`#[test]\n${DANGLES}`))[0].code.code).toBe('E0597');
  });

  test('takes the edition from the arguments, and nothing else', async () => {
    const { compile } = await startService();
    expect((await compile('fn gen() {}', {}, '--edition=2021')).code).toBe(0);
    expect((await compile('fn gen() {}', {}, '--edition=2024')).code).toBe(1);
    const chosen = '#[cfg(chosen)] compile_error!("passed on");';
    expect((await compile(chosen, {}, '--edition=2024 --cfg chosen')).code).toBe(0);
  });

  test("applies the checker's guard", async () => {
    const { compile } = await startService();
    const reply = await compile('const TEXT: &str = include_str!("lib.rs");');
    expect(errorsInReply(reply)).toContain('not allowed');
  });

  test('answers only its own app', async () => {
    const { compile, port } = await startService();
    const renamed = { host: `other.test:${port}`, origin: `http://other.test:${port}` };
    const origins = ['http://other.test', 'http://127.0.0.1:1', 'null', undefined];
    for (const headers of [renamed, ...origins.map((origin) => ({ origin }))]) {
      const { status, headers: given } = await compile(SOUND, headers);
      expect([status, given['access-control-allow-origin']]).toEqual([403, undefined]);
    }
  });

  test('requires its token beyond loopback', async () => {
    const { compile, token } = await startService({ listensOn: '0.0.0.0' });
    expect((await compile(SOUND)).status).toBe(401);
    expect((await compile(SOUND, { authorization: `Bearer ${token}x` })).status).toBe(401);
    expect((await compile(SOUND, { authorization: `Bearer ${token}` })).code).toBe(0);
  });

  test('refuses what is malformed, too large or for another compiler', async () => {
    const { send, compile } = await startService();
    for (const body of ['', '{', '{"source":1}']) expect((await send(body)).status).toBe(400);
    expect((await compile(SOUND, {}, '--edition=2030')).status).toBe(400);
    expect((await compile(' '.repeat(200_000))).status).toBe(413);
    expect((await send('{"source":""}', {}, 'r1000')).status).toBe(404);
  });

  test('stops a program that never ends, and turns away a crowd', async () => {
    const { compile } = await startService({ seconds: 1, running: 1, waiting: 0 });
    const replies = await Promise.all([compile(ENDLESS), compile(ENDLESS)]);
    const [served, refused] = replies.sort((a, b) => a.status - b.status);
    expect(errorsInReply(served)).toContain('ran out of time');
    expect(refused).toMatchObject({ status: 429, headers: { 'retry-after': '2' } });
  });

  test.runIf(process.platform === 'linux')('holds rustc to its memory', async () => {
    const { compile } = await startService({ megabytes: 50 });
    expect(errorsInReply(await compile(SOUND))).toContain('no verdict');
  });
});

test('only loopback goes without a token', () => {
  const needsToken = (host) => admissionFor(host, []).token !== null;
  expect(['127.0.0.1', '127.0.0.2', '::1', 'localhost'].filter(needsToken)).toEqual([]);
  expect(['0.0.0.0', '::', '', '192.0.2.1', '127.example.test'].every(needsToken)).toBe(true);
});

test.each([
  undefined,
  '<html>',
  { code: 1, stderr: [] },
  { code: 0, timedOut: true },
  { code: 1, stderr: [{ text: '{"level":"error","message":"m","spans":[{"line_start":-1}]}' }] },
  { code: 0, stderr: [{ text: '{"level":"error","message":"m","spans":[],"children":[]}' }] },
])('the reply %j is no verdict', (reply) => {
  expect(typeof errorsInReply(reply)).toBe('string');
});
