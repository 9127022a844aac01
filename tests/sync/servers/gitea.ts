import { execFileSync } from 'node:child_process';
import { chownSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePorts, launch, program, type Server } from './server';

const NOBODY = 65_534;
const PASSWORD = 'only-for-this-test';

export async function startGitea(): Promise<Server> {
  const [port] = await freePorts(1);
  const home = mkdtempSync(join(tmpdir(), 'outlives-gitea-'));
  const config = join(home, 'app.ini');
  writeFileSync(
    config,
    `[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
OFFLINE_MODE = true
DISABLE_SSH = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[security]
INSTALL_LOCK = true
PASSWORD_HASH_ALGO = pbkdf2_v1
[cors]
ENABLED = true
HEADERS = Content-Type,Authorization
[cron]
ENABLED = false
[cron.update_checker]
ENABLED = false
[actions]
ENABLED = false
[log]
LEVEL = Warn
`,
  );
  const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
  if (user) for (const path of [home, config]) chownSync(path, NOBODY, NOBODY);
  const env = {
    PATH: `${program('')}:/usr/bin:/bin`,
    HOME: home,
    USER: 'git',
    GITEA_WORK_DIR: home,
  };
  const options = { ...user, cwd: home, env };
  const origin = `http://127.0.0.1:${port}`;
  const { stop } = await launch(
    'gitea',
    ['web', '-c', config],
    options,
    async () => (await fetch(`${origin}/api/healthz`)).ok,
  );
  const account = [
    '--username',
    'learner',
    '--password',
    PASSWORD,
    '--email',
    'learner@example.org',
  ];
  execFileSync(
    program('gitea'),
    ['admin', 'user', 'create', '-c', config, ...account, '--must-change-password=false'],
    options,
  );

  async function api(method: string, path: string, body?: object) {
    const response = await fetch(`${origin}/api/v1/${path}`, {
      method,
      headers: {
        Authorization: `Basic ${btoa(`learner:${PASSWORD}`)}`,
        'Content-Type': 'application/json',
      },
      body: body && JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok && method !== 'GET') throw new Error(`${method} ${path}: ${text}`);
    return text && JSON.parse(text);
  }
  let count = 0;
  const newToken = (right: string) =>
    api('POST', 'users/learner/tokens', {
      name: `token-${++count}`,
      scopes: [`${right}:repository`],
    });
  const reader = await newToken('read');

  async function newStore(isPublic = false) {
    const name = `cards-${++count}`;
    const create = () => api('POST', 'user/repos', { name, private: !isPublic });
    await create();
    let token = await newToken('write');
    return {
      fields: (through: string, as?: string) => ({
        'Repository address': `${through}/learner/${as === 'lost' ? 'lost' : name}`,
        Token: as === 'reader' ? reader.sha1 : as === 'stranger' ? '0'.repeat(40) : token.sha1,
      }),
      async expire() {
        await api('DELETE', `users/learner/tokens/${token.id}`);
        token = await newToken('write');
      },
      async names() {
        const { tree } = await api('GET', `repos/learner/${name}/git/trees/HEAD?recursive=1`);
        return (tree ?? []).filter(({ type }) => type === 'blob').map(({ path }) => path);
      },
      plant: (file: string) =>
        api('POST', `repos/learner/${name}/contents/outlives-${file}`, {
          content: btoa('not ours'),
        }),
      async wipe() {
        await api('DELETE', `repos/learner/${name}`);
        await create();
      },
    };
  }
  return { port, newStore, stop };
}
