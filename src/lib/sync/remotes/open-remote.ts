import type { RemoteSettings } from '../../storage/sync/sync-state';
import type { Remote } from '../remote';
import { GitRemote } from './git';
import { S3Remote } from './s3';

export function openRemote(settings: RemoteSettings): Remote {
  return settings.kind === 'git' ? new GitRemote(settings) : new S3Remote(settings);
}
