import { existsSync, readFile, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname, networkInterfaces } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { CommandError } from '../compiler/command-error';
import { findToolchain } from '../compiler/rustc/toolchain';
import { admissionFor } from '../compiler/service/admission';
import type { Service } from '../compiler/service/service';

/** A hidden file, or a step out of a folder. */
const DOT_NAME = /([/\\]|%2f|%5c)(\.|%2e)/i;

export interface ServeOptions {
  port: number;
  host: string;
  /** Also answers Compiler Explorer's API, with the local rustc. */
  compiler?: boolean;
}

export interface Served {
  server: Server;
  addresses: string[];
  compiler?: { version: string; token: string | null };
}

/** Serves a built app, under the sub-path that it was built for. */
export async function serveApp(
  folder: string,
  { port, host, compiler }: ServeOptions,
): Promise<Served> {
  const shell = join(folder, 'index.html');
  if (!existsSync(shell)) throw new CommandError('The app is not built yet. Run "npm run build".');
  const base = /href="([^"]*)\/manifest\.webmanifest"/.exec(readFileSync(shell, 'utf8'))?.[1] ?? '';
  // `dev` looks at the disk for each request, within the folder, so a rebuild is served at once.
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response, path) => {
      const isImmutable = path.includes('/_app/immutable/');
      response.setHeader('Cache-Control', isImmutable ? 'max-age=31536000, immutable' : 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });
  const local = compiler ? await localCompiler(host) : undefined;
  const server = createServer((request, response) => {
    const url = request.url ?? '/';
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found');
    };
    // A mistyped address gets the app, which says so and leads home.
    const noSuchFile = (): void => {
      if (/\.\w+$/.test(url.split('?')[0]) && !request.headers.accept?.includes('text/html'))
        return notFound();
      readFile(join(folder, '404.html'), (error, page) => {
        if (error) notFound();
        else response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(page);
      });
    };
    if (DOT_NAME.test(url.split('?')[0])) {
      notFound();
    } else if (local && url.startsWith(`${base}/api/`)) {
      local.service(url.slice(base.length).split('?')[0], request, response);
    } else if (url.startsWith(`${base}/`)) {
      // The app asks for no ranges, and sirv throws on one that runs backwards.
      delete request.headers.range;
      request.url = url.slice(base.length);
      files(request, response, noSuchFile);
    } else if (url === '/' || url === base) {
      response.writeHead(302, { Location: `${base}/` }).end();
    } else {
      notFound();
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const cause =
        error.code === 'EADDRINUSE' ? 'it is in use; choose another with --port' : error.message;
      reject(new CommandError(`Cannot listen on ${host} port ${port}: ${cause}.`));
    });
    server.listen(port, host, resolve);
  });
  const actualPort = (server.address() as AddressInfo).port;
  return {
    server,
    addresses: hostNames(host).map((name) => `http://${name}:${actualPort}${base}/`),
    compiler: local && { version: local.version, token: local.token },
  };
}

async function localCompiler(
  host: string,
): Promise<NonNullable<Served['compiler']> & { service: Service }> {
  const { compilerService } = await import('../compiler/service/service');
  const toolchain = findToolchain();
  const machine = [hostname(), `${hostname()}.local`];
  const admission = admissionFor(host, [...hostNames(host), ...(isWildcard(host) ? machine : [])]);
  const service = compilerService(toolchain, admission);
  return { service, version: toolchain.version, token: admission.token };
}

function isWildcard(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

function hostNames(host: string): string[] {
  if (!isWildcard(host)) return [host.includes(':') ? `[${host}]` : host];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === 'IPv4')
    .map(({ address }) => address);
}
