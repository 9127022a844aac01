// Answers that GitHub's and Amazon's documentation describe, and that no local server gives.
import { afterEach, expect, test, vi } from 'vitest';
import { pairingCode, readPairingCode } from '$lib/sync/pairing-code';
import { bucketAt, repositoryAt } from '$lib/sync/remotes/addresses';
import { GitRemote } from '$lib/sync/remotes/git';
import { S3Remote } from '$lib/sync/remotes/s3';

const GIT = { kind: 'git', address: 'https://github.com/me/cards', token: 'secret' } as const;
const S3 = {
  kind: 's3',
  endpoint: 'https://s3.test',
  bucket: 'b',
  region: 'auto',
  accessKey: 'id',
  secretKey: 'sé/cret',
} as const;
type Reply = [status: number, body: unknown, headers?: Record<string, string>];

function answerWith(...replies: Reply[]) {
  const fetch = vi.fn(async (url: string, init: RequestInit) => {
    const [status, body, headers] = replies.shift() ?? expect.fail(`${init.method} ${url}`);
    return new Response(typeof body === 'string' ? body : JSON.stringify(body), {
      status,
      headers,
    });
  });
  vi.stubGlobal('fetch', fetch);
  return fetch.mock.calls;
}
afterEach(() => void vi.unstubAllGlobals());

test.each([
  ['me/cards', 'https://api.github.com/repos/me/cards'],
  ['github.com/me/cards/tree/main', 'https://api.github.com/repos/me/cards'],
  ['git@github.com:me/cards.git', 'https://api.github.com/repos/me/cards'],
  ['codeberg.org/me/cards/', 'https://codeberg.org/api/v1/repos/me/cards'],
  ['http://localhost:3000/git/me/cards.git', 'http://localhost:3000/git/api/v1/repos/me/cards'],
])('the repository %s is reached at %s', (address, api) => {
  expect(repositoryAt(address).api).toBe(api);
});

test('addresses that cannot work, or that hold a secret, are refused', () => {
  for (const address of ['', 'github.com/me', 'ftp://host/a/b', 'https://me:token@host/a/b'])
    expect(() => repositoryAt(address)).toThrow(/address/);
  expect(() => bucketAt('s3.test', '../other')).toThrow('name');
  expect(bucketAt('https://s3.test/b/', 'b')).toBe('https://s3.test/b');
});

test.each<[string, Reply[], string]>([
  ['an expired token', [[401, { message: 'Bad credentials' }]], 'credentials'],
  [
    'a hidden repository',
    [
      [404, {}],
      [404, {}],
    ],
    'missing',
  ],
  ['a token without contents', [[403, { message: 'Resource not accessible' }]], 'rights'],
  ['the hourly limit', [[403, {}, { 'x-ratelimit-remaining': '0' }]], 'limit'],
  ['a secondary limit', [[403, { message: 'a secondary rate limit' }]], 'limit'],
  [
    'a tree that is cut off',
    Array(2).fill([200, { tree: [{ path: 'a' }], truncated: true }]),
    'server',
  ],
  ['an outage', [[503, 'Unicorn']], 'server'],
])('GitHub: %s is named, and never taken for an empty repository', async (_, replies, cause) => {
  answerWith(...replies);
  await expect(new GitRemote(GIT).list('recent')).rejects.toMatchObject({ cause });
});

test('GitHub: an empty repository is written to, a collision is tried again, and blobs come in lines', async () => {
  const calls = answerWith(
    [409, { message: 'Git Repository is empty.' }],
    [200, { private: true }],
    [409, { message: 'is at one commit but expected another' }],
    [201, { content: { sha: 'abc' } }],
    [200, { content: 'AQ\nID\n' }],
  );
  const remote = new GitRemote(GIT);
  expect(await remote.list('recent')).toEqual([]);
  const part = await remote.put('recent', 'x', Uint8Array.of(1, 2, 3));
  expect(await remote.get('recent', part)).toEqual(Uint8Array.of(1, 2, 3));
  expect(calls.slice(3).map(([url, { method }]) => `${method} ${url.split('cards/')[1]}`)).toEqual([
    'PUT contents/outlives-x',
    'GET git/blobs/abc',
  ]);
});

test('S3: a listing is read to its last page', async () => {
  const page = (name: string, more: string) =>
    `<ListBucketResult>${more}<Contents><Key>outlives/archive/${name}</Key><Size>5</Size></Contents></ListBucketResult>`;
  const calls = answerWith(
    [
      200,
      page(
        'a',
        '<IsTruncated>true</IsTruncated><NextContinuationToken>1+&amp;=</NextContinuationToken>',
      ),
    ],
    [200, page('b', '<IsTruncated>false</IsTruncated>')],
  );
  expect((await new S3Remote(S3).list('archive')).map(({ name }) => name)).toEqual(['a', 'b']);
  expect(new URL(calls[1][0]).searchParams.get('continuation-token')).toBe('1+&=');
});

test('S3: a wrong clock is corrected if the server tells the time, and named if it does not', async () => {
  const skewed = (more = ''): Reply => [
    403,
    `<Error><Code>RequestTimeTooSkewed</Code>${more}</Error>`,
  ];
  const calls = answerWith(
    skewed('<ServerTime>2001-02-03T04:05:30Z</ServerTime>'),
    [200, ''],
    skewed(),
  );
  await new S3Remote(S3).put('recent', 'a', Uint8Array.of(1));
  expect(new Headers(calls[1][1].headers).get('x-amz-date')).toMatch(/^20010203T04/);
  await expect(new S3Remote(S3).list('recent')).rejects.toMatchObject({ cause: 'clock' });
});

test.each([GIT, S3])(
  'a pairing code for $kind survives wrapping, and any slip is noticed',
  (remote) => {
    const connection = { key: 'ab'.repeat(32), remote };
    const code = pairingCode(connection);
    expect(readPairingCode(` ${code.replace(/.{30}/g, '$&\n')}`)).toEqual(connection);
    expect(() => readPairingCode(code.slice(0, -9))).toThrow('cut short');
    expect(() => readPairingCode(code.slice(0, 40) + code.slice(41))).toThrow('mistyped');
    expect(() => readPairingCode(code.replace('outlives1', 'outlives2'))).toThrow('newer');
    expect(() => readPairingCode('hello')).toThrow('not a pairing code');
  },
);
