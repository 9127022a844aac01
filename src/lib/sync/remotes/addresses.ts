import type { RemoteSettings } from '../../storage/sync/sync-state';
import { SyncError } from '../remote';

export interface Repository {
  isGitHub: boolean;
  /** Under which the REST API has the repository. */
  api: string;
  /** Where to make a token. GitHub's form comes filled in with the least rights. */
  tokenPage: string;
}

const GITHUB_TOKEN_PAGE =
  'https://github.com/settings/personal-access-tokens/new?name=Outlives+sync&expires_in=365&contents=write';

/** From the address of a repository's page, its clone address, or OWNER/NAME on GitHub. */
export function repositoryAt(address: string): Repository {
  const full = address
    .trim()
    .replace(/^git@([^:]+):/, '$1/')
    .replace(/^(?=[\w-]+\/[\w.-]+$)/, 'github.com/');
  const { origin, hostname, pathname } = webAddress(full, 'repository');
  const isGitHub = /^(www\.)?github\.com$/.test(hostname);
  const all = pathname.split('/').filter(Boolean);
  // Gitea may be served below a path.
  const [name, owner, ...below] = (isGitHub ? all.slice(0, 2) : all).reverse();
  if (!owner)
    throw new SyncError(
      'input',
      'Give the repository’s whole address, such as https://github.com/you/outlives-sync.',
    );
  const path = `repos/${owner}/${name.replace(/\.git$/, '')}`;
  if (isGitHub)
    return {
      isGitHub,
      api: `https://api.github.com/${path}`,
      tokenPage: `${GITHUB_TOKEN_PAGE}&target_name=${owner}`,
    };
  const site = [origin, ...below.reverse()].join('/');
  return {
    isGitHub,
    api: `${site}/api/v1/${path}`,
    tokenPage: `${site}/user/settings/applications`,
  };
}

/** Path style, which every S3 service takes. The endpoint may name the bucket already. */
export function bucketAt(endpoint: string, bucket: string): string {
  if (!/^\w[\w.-]*$/.test(bucket))
    throw new SyncError('input', 'A bucket’s name has only letters, digits, dots and hyphens.');
  const { origin, pathname } = webAddress(endpoint, 'endpoint');
  const path = pathname.replace(/\/+$/, '');
  return path === `/${bucket}` ? origin + path : `${origin}${path}/${bucket}`;
}

/** The same for two settings that differ only in their credentials. */
export function placeOf(remote: RemoteSettings): string {
  return remote.kind === 'git'
    ? repositoryAt(remote.address).api
    : bucketAt(remote.endpoint, remote.bucket);
}

function webAddress(text: string, what: string): URL {
  const full = /^\w+:\/\//.test(text) ? text : `https://${text}`;
  let url: URL | undefined;
  try {
    url = new URL(full);
  } catch {
    // Refused below.
  }
  if (!url || !/^https?:$/.test(url.protocol))
    throw new SyncError('input', `The ${what} needs a web address that starts with https://.`);
  if (url.username || url.password)
    throw new SyncError('input', `Leave the user name and password out of the ${what}’s address.`);
  const isLoopback = /^(localhost|127\.[\d.]+|\[::1\])$/.test(url.hostname);
  if (url.protocol === 'http:' && !isLoopback && globalThis.location?.protocol === 'https:')
    throw new SyncError(
      'input',
      `Browsers do not let this site use plain HTTP. The ${what} needs HTTPS.`,
    );
  return url;
}
