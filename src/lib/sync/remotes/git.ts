import type { Part, Shelf } from '../../storage/sync/known-files';
import { fromBase64, toBase64 } from '../base64';
import { SyncError, type Remote } from '../remote';
import { repositoryAt, type Repository } from './addresses';
import { request, serverAheadMs, unexpected, type Answer } from './request';

// Recent files are at the top of the repository, so that one short tree lists them.
const RECENT_PREFIX = 'outlives-';
const ARCHIVE_FOLDER = 'outlives';
const WRITE_ATTEMPTS = 5;
/** GitHub asks for a second between writes. */
const GITHUB_PAUSE_MS = 1000;
const CORS_ADVICE =
  'In Gitea’s or Forgejo’s app.ini, under [cors], set ENABLED = true, and add Authorization to HEADERS.';

interface TreeEntry {
  path: string;
  type: string;
  sha: string;
  size?: number;
}

/** A repository, through the REST API that GitHub, Gitea and Forgejo share. A write is a commit. */
export class GitRemote implements Remote {
  serverAheadMs?: number;
  private readonly repository: Repository;
  private readonly token: string;
  /** The top of the repository as last listed, until the next write. */
  private top?: TreeEntry[];
  private nextWriteAtMs = 0;

  constructor({ address, token }: { address: string; token: string }) {
    if (!/^[!-~]+$/.test(token))
      throw new SyncError(
        'input',
        'That is not a token: it has spaces or unusual characters. Copy it again.',
      );
    [this.repository, this.token] = [repositoryAt(address), token];
  }

  async list(shelf: Shelf): Promise<Part[]> {
    if (shelf === 'recent' || !this.top) this.top = await this.tree('HEAD');
    if (shelf === 'recent') return partsIn(this.top, RECENT_PREFIX);
    const folder = this.top.find(({ path, type }) => path === ARCHIVE_FOLDER && type === 'tree');
    return folder ? partsIn(await this.tree(folder.sha), '') : [];
  }

  async get(_: Shelf, { handle }: Part): Promise<Uint8Array | null> {
    const answer = await this.call('GET', `/git/blobs/${handle}`);
    if (answer.status === 404) return null;
    return fromBase64(this.json<{ content?: string }>(answer).content ?? '');
  }

  async put(shelf: Shelf, name: string, bytes: Uint8Array): Promise<Part> {
    // Forgejo and older Giteas take PUT only for a file that is there.
    const method = this.repository.isGitHub ? 'PUT' : 'POST';
    const answer = await this.commit(method, shelf, name, { content: toBase64(bytes) });
    if (answer.status === 422) {
      // An attempt whose answer was lost may have got through.
      const part = (await this.list(shelf)).find((listed) => listed.name === name);
      if (part) return part;
    }
    // GitHub hides what a token may not change.
    if (answer.status === 404) await this.about();
    if (answer.status === 404 || answer.status === 423) throw mayNotWrite();
    const { content } = this.json<{ content: { sha: string } }>(answer, true);
    return { name, size: bytes.length, handle: content.sha };
  }

  async delete(shelf: Shelf, { name, handle }: Part): Promise<void> {
    const answer = await this.commit('DELETE', shelf, name, { sha: handle });
    if (answer.status < 300 || answer.status === 404) return;
    if ((await this.list(shelf)).some((listed) => listed.name === name)) this.json(answer, true);
  }

  async isPublic(): Promise<boolean> {
    return (await this.about()).private === false;
  }

  private async about(): Promise<{ private?: boolean; empty?: boolean }> {
    return this.json(await this.call('GET', ''));
  }

  private async tree(sha: string): Promise<TreeEntry[]> {
    const entries = new Map<string, TreeEntry>();
    for (let page = 1; ; page++) {
      const answer = await this.call('GET', `/git/trees/${sha}${page > 1 ? `?page=${page}` : ''}`);
      // A repository without a commit has no tree, and each host says so in its own way.
      if (sha === 'HEAD' && page === 1 && [400, 404, 409].includes(answer.status))
        if ((await this.about()).empty !== false) return [];
      const {
        tree,
        truncated,
        total_count: total,
      } = this.json<{ tree: TreeEntry[] | null; truncated?: boolean; total_count?: number }>(
        answer,
      );
      const before = entries.size;
      for (const entry of tree ?? []) entries.set(entry.path, entry);
      if (total === undefined ? !truncated : entries.size >= total) return [...entries.values()];
      // GitHub has no second page, and a partial list would pass for lost files.
      if (entries.size === before)
        throw new SyncError(
          'server',
          'The repository has too many files to list. Give Outlives one of its own.',
        );
    }
  }

  /** Two devices that commit at once collide, and the loser tries again. */
  private async commit(
    method: string,
    shelf: Shelf,
    name: string,
    fields: object,
  ): Promise<Answer> {
    const path = shelf === 'recent' ? RECENT_PREFIX + name : `${ARCHIVE_FOLDER}/${name}`;
    const { isGitHub } = this.repository;
    for (let attempt = 1; ; attempt++) {
      await new Promise((resolve) => setTimeout(resolve, this.nextWriteAtMs - performance.now()));
      this.top = undefined;
      const answer = await this.call(method, `/contents/${path}`, { message: 'Sync', ...fields });
      const mayHaveCollided =
        answer.status === 409 || (!isGitHub && [403, 500].includes(answer.status));
      const backOffMs = mayHaveCollided ? Math.random() * 100 * 2 ** attempt : 0;
      this.nextWriteAtMs = performance.now() + backOffMs + (isGitHub ? GITHUB_PAUSE_MS : 0);
      if (mayHaveCollided && attempt < WRITE_ATTEMPTS) continue;
      const { commit } = parsed<{ commit?: { committer?: { date?: string } } }>(answer) ?? {};
      this.serverAheadMs = serverAheadMs(commit?.committer?.date) ?? this.serverAheadMs;
      return answer;
    }
  }

  private call(method: string, path: string, body?: object): Promise<Answer> {
    // Gitea's preflight refuses further headers, such as GitHub's API version.
    const headers = {
      Authorization: `Bearer ${this.token}`,
      ...(body && { 'Content-Type': 'application/json' }),
    };
    const advice = this.repository.isGitHub
      ? 'A proxy or an extension may be in the way.'
      : CORS_ADVICE;
    return request(
      this.repository.api + path,
      { method, headers, body: body && JSON.stringify(body) },
      advice,
    );
  }

  /** The body of a good answer. For any other, it throws the cause. */
  private json<Body>(answer: Answer, isWrite = false): Body {
    const { status, headers } = answer;
    const body = parsed<Body & { message?: string }>(answer);
    if (status < 300 && body) return body;
    if (status === 401)
      throw new SyncError(
        'credentials',
        'The token is wrong or has expired. Make a new one, and enter it here.',
      );
    const isLimited =
      headers.has('retry-after') ||
      headers.get('x-ratelimit-remaining') === '0' ||
      /rate limit/i.test(body?.message ?? '');
    if (status === 403 && isLimited) throw unexpected(this.repository.api, 429);
    if (status === 403 && isWrite) throw mayNotWrite();
    if (status === 403)
      throw new SyncError(
        'rights',
        'The token may not read this repository. Give it read and write access to the contents.',
      );
    if (status === 404)
      throw new SyncError(
        'missing',
        'There is no such repository, or the token was not given access to it.',
      );
    throw unexpected(this.repository.api, status);
  }
}

function mayNotWrite(): SyncError {
  return new SyncError(
    'rights',
    'The token may not write to this repository. Give it read and write access to the contents, and check that the branch is not protected.',
  );
}

function parsed<Body>(answer: Answer): Body | undefined {
  try {
    return JSON.parse(answer.text());
  } catch {
    return undefined;
  }
}

function partsIn(tree: TreeEntry[], prefix: string): Part[] {
  return tree
    .filter(({ type, path }) => type === 'blob' && path.startsWith(prefix))
    .map(({ path, sha, size = 0 }) => ({ name: path.slice(prefix.length), size, handle: sha }));
}
