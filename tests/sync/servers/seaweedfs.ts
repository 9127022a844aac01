import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { AwsClient } from 'aws4fetch';
import { freePorts, launch, type Server } from './server';

export async function startSeaweedFs(): Promise<Server> {
  const home = mkdtempSync(join(tmpdir(), 'outlives-seaweedfs-'));
  const config = join(home, 'users.json');
  let renewals = 0;
  const secretOf = (user: string) => `secret-${user === 'learner' ? renewals : 0}-of-${user}`;
  const saveUsers = () => {
    const rights = {
      admin: ['Admin', 'Read', 'List', 'Write'],
      reader: ['Read', 'List'],
      learner: ['Read', 'List', 'Write'],
    };
    const identities = Object.entries(rights).map(([name, actions]) => ({
      name,
      actions,
      credentials: [{ accessKey: name, secretKey: secretOf(name) }],
    }));
    writeFileSync(config, JSON.stringify({ identities }));
  };
  saveUsers();

  const names = ['s3', 'master', 'volume', 'filer'].flatMap((part) => [
    `${part}.port`,
    `${part}.port.grpc`,
  ]);
  const ports = await freePorts(names.length);
  const [port] = ports;
  const call = (user: string, path: string, init?: RequestInit) =>
    new AwsClient({
      accessKeyId: user,
      secretAccessKey: secretOf(user),
      service: 's3',
      region: 'us-east-1',
      retries: 0,
    }).fetch(`http://127.0.0.1:${port}/${path}`, init);
  const put = async (path: string, body?: string) =>
    (await call('admin', path, { method: 'PUT', body })).ok;
  const start = () =>
    launch(
      'weed',
      [
        ...[
          'server',
          '-s3',
          `-dir=${home}`,
          `-s3.config=${config}`,
          '-ip=127.0.0.1',
          '-ip.bind=127.0.0.1',
        ],
        ...[
          '-master.telemetry=false',
          '-master.volumeSizeLimitMB=256',
          '-volume.max=200',
          '-s3.port.iceberg=0',
        ],
        ...[`-filer.localSocket=${home}/filer.sock`, `-s3.localSocket=${home}/s3.sock`],
        ...names.map((name, at) => `-${name}=${ports[at]}`),
      ],
      { cwd: home },
      async () => (await put('ready'), put('ready/probe', 'x')),
    );

  let running = await start();

  let count = 0;
  async function newStore() {
    const bucket = `cards-${++count}`;
    expect(await put(bucket)).toBe(true);
    const list = async () => {
      const xml = await (await call('admin', `${bucket}?list-type=2`)).text();
      return Array.from(xml.matchAll(/<Key>(.*?)<\/Key>/g), ([, key]) => key);
    };
    return {
      fields(through: string, as?: string) {
        const user = as && as !== 'lost' ? as : 'learner';
        return {
          Endpoint: through,
          Bucket: as === 'lost' ? 'lost' : bucket,
          'Access key': user,
          'Secret key': secretOf(user),
        };
      },
      async expire() {
        renewals++;
        saveUsers();
        // It reads its users only when it starts.
        await running.kill();
        running = await start();
      },
      names: list,
      plant: async (name: string) =>
        void (await put(`${bucket}/outlives/recent/${name}`, 'not ours')),
      async wipe() {
        for (const key of await list())
          await call('admin', `${bucket}/${key}`, { method: 'DELETE' });
      },
    };
  }
  return { port, newStore, stop: () => running.stop() };
}
