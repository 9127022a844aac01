import { AwsV4Signer } from 'aws4fetch';
import type { Part, Shelf } from '../../storage/sync/known-files';
import type { RemoteSettings } from '../../storage/sync/sync-state';
import { SyncError, type Remote } from '../remote';
import { bucketAt } from './addresses';
import { request, serverAheadMs, unexpected, type Answer } from './request';

type S3Settings = Extract<RemoteSettings, { kind: 's3' }>;

/** S3 refuses a signature that is 15 minutes off. */
const CLOCK_SLACK_MS = 5 * 60_000;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const CORS_ADVICE =
  'Give the bucket a CORS rule that allows this site to GET, PUT and DELETE, with any header. Check the bucket’s name too.';

/** A bucket of any service that speaks S3. */
export class S3Remote implements Remote {
  serverAheadMs?: number;
  private readonly settings: S3Settings;
  private readonly bucket: string;

  constructor(settings: S3Settings) {
    if (
      !/^[!-~]+$/.test(settings.accessKey + settings.region) ||
      !settings.accessKey ||
      !settings.secretKey
    )
      throw new SyncError(
        'input',
        'Give both keys and the region, without spaces or unusual characters.',
      );
    [this.settings, this.bucket] = [settings, bucketAt(settings.endpoint, settings.bucket)];
  }

  async list(shelf: Shelf): Promise<Part[]> {
    const parts: Part[] = [];
    const prefix = folderOf(shelf);
    let token: string | undefined;
    do {
      const query = new URLSearchParams({ 'list-type': '2', prefix });
      if (token) query.set('continuation-token', token);
      const xml = this.checked(await this.call('GET', `?${query}`), 'list').text();
      // Anything else, such as a console's page, must not pass for an empty bucket.
      if (!xml.includes('</ListBucketResult>'))
        throw unexpected(this.bucket, 200, 'not an S3 listing');
      for (const [entry] of xml.matchAll(/<Contents>.*?<\/Contents>/gs)) {
        const name = textOf(entry, 'Key')!.slice(prefix.length);
        if (name) parts.push({ name, size: Number(textOf(entry, 'Size')) });
      }
      token =
        textOf(xml, 'IsTruncated') === 'true' ? textOf(xml, 'NextContinuationToken') : undefined;
    } while (token);
    return parts;
  }

  async get(shelf: Shelf, { name }: Part): Promise<Uint8Array | null> {
    const answer = await this.call('GET', `/${folderOf(shelf)}${name}`);
    return answer.status === 404 ? null : this.checked(answer, 'read').body;
  }

  async put(shelf: Shelf, name: string, bytes: Uint8Array): Promise<Part> {
    this.checked(await this.call('PUT', `/${folderOf(shelf)}${name}`, bytes), 'write to');
    return { name, size: bytes.length };
  }

  async delete(shelf: Shelf, { name }: Part): Promise<void> {
    const answer = await this.call('DELETE', `/${folderOf(shelf)}${name}`);
    if (answer.status !== 404) this.checked(answer, 'delete from');
  }

  async isPublic(): Promise<boolean> {
    const unsigned = await request(`${this.bucket}?list-type=2&max-keys=1`, {}, '').catch(
      () => null,
    );
    return unsigned?.status === 200;
  }

  /** Signs again with the server's time, if it refuses and this clock is off. */
  private async call(method: string, path: string, body?: Uint8Array): Promise<Answer> {
    const signedAheadMs = this.serverAheadMs ?? 0;
    let answer = await this.send(method, path, body, signedAheadMs);
    const isRefused = answer.status === 403 || answer.status === 400;
    const date = answer.headers.get('Date') ?? (isRefused ? await dateFor(answer.text()) : null);
    const aheadMs = serverAheadMs(date) ?? signedAheadMs;
    if (isRefused && Math.abs(aheadMs - signedAheadMs) > CLOCK_SLACK_MS)
      answer = await this.send(method, path, body, aheadMs);
    if (answer.status < 300) this.serverAheadMs = aheadMs;
    return answer;
  }

  private async send(
    method: string,
    path: string,
    bytes: Uint8Array | undefined,
    aheadMs: number,
  ): Promise<Answer> {
    const { accessKey, secretKey, region } = this.settings;
    const body = bytes as BodyInit | undefined;
    const { url, headers } = await new AwsV4Signer({
      url: this.bucket + path,
      method,
      body,
      accessKeyId: accessKey,
      secretAccessKey: secretKey,
      service: 's3',
      region,
      datetime: new Date(Date.now() + aheadMs).toISOString().replace(/[:-]|\.\d{3}/g, ''),
    }).sign();
    return request(url.href, { method, headers, body }, CORS_ADVICE);
  }

  private checked(answer: Answer, action: string): Answer {
    if (answer.status < 300) return answer;
    const code = textOf(answer.text(), 'Code')?.replace(/\W/g, '') ?? '';
    if (/Skew|RequestExpired/.test(code))
      throw new SyncError(
        'clock',
        'This device’s clock is wrong, so the bucket refuses it. Set the date and time.',
      );
    if (/InvalidAccessKey|SignatureDoesNotMatch|Token|Unauthorized/.test(code))
      throw new SyncError(
        'credentials',
        'The access key or the secret key is wrong, or has expired.',
      );
    if (/AuthorizationHeaderMalformed|Region/.test(code))
      throw new SyncError(
        'credentials',
        'The bucket is in another region, or the access key is wrong.',
      );
    if (answer.status === 404)
      throw new SyncError('missing', 'There is no such bucket at this endpoint.');
    if (answer.status === 403 || answer.status === 401)
      throw new SyncError(
        'rights',
        `The key may not ${action} this bucket. Give it the rights to list, read, write and delete.`,
      );
    throw unexpected(this.bucket, code === 'SlowDown' ? 429 : answer.status, code);
  }
}

/** CORS hides a bucket's date unless it is exposed, but never that of the app's own host. */
async function dateFor(refusal: string): Promise<string | null | undefined> {
  const stated = textOf(refusal, 'ServerTime');
  if (stated || !refusal.includes('Skew') || !globalThis.location) return stated;
  const own = await fetch(location.href, { method: 'HEAD', cache: 'no-store' }).catch(() => null);
  return own?.headers.get('Date');
}

function folderOf(shelf: Shelf): string {
  return `outlives/${shelf}/`;
}

/** Workers have no DOMParser, and the elements wanted hold only text. */
function textOf(xml: string, element: string): string | undefined {
  const text = new RegExp(`<${element}>([^<]*)</${element}>`).exec(xml)?.[1];
  return text?.replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}
