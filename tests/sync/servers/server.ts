import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect } from '@playwright/test';

export interface Server {
  port: number;
  newStore(isPublic?: boolean): Promise<Store>;
  stop(): Promise<void>;
}

/** One repository or bucket. */
export interface Store {
  /** What to type into the form, by label, to reach it through `origin`. */
  fields(origin: string, as?: 'reader' | 'stranger' | 'lost'): Record<string, string>;
  /** Ends the credentials that `fields` gave. It gives new ones from then on. */
  expire(): Promise<void>;
  names(): Promise<string[]>;
  plant(name: string): Promise<void>;
  wipe(): Promise<void>;
}

export const program = (name: string) => join(process.env.SYNC_SERVERS!, name);

export async function freePorts(count: number) {
  const holders = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(holders.map((holder) => once(holder, 'listening')));
  const ports = holders.map((holder) => (holder.address() as AddressInfo).port);
  await Promise.all(holders.map((holder) => once(holder.close(), 'close')));
  return ports;
}

/** Starts a server whose files are in `options.cwd`, and waits until it is ready. */
export async function launch(
  name: string,
  args: string[],
  options: SpawnOptions,
  isReady: () => Promise<boolean>,
) {
  const child = spawn(program(name), args, options);
  let output = '';
  for (const stream of [child.stdout!, child.stderr!])
    stream.on('data', (text) => (output = (output + text).slice(-4000)));
  const ended = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), ended);
  const stop = async () => {
    await kill();
    rmSync(options.cwd!, { recursive: true, force: true, maxRetries: 3 });
  };
  try {
    await expect
      .poll(async () => child.exitCode ?? (await isReady().catch(() => false)), {
        timeout: 180_000,
      })
      .not.toBe(false);
    expect(child.exitCode).toBeNull();
  } catch {
    await stop();
    throw new Error(`${name} did not start:\n${output}`);
  }
  return { kill, stop };
}
