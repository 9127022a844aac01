import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

/** Answers a request itself and returns true, or leaves it to the files. */
type Quirk = (path: string, response: ServerResponse) => boolean | void;

const filesOf = (folder: string) =>
  sirv(folder, { setHeaders: (response) => response.setHeader('Cache-Control', 'no-store') });

/** A static host whose site can be swapped. It forbids HTTP caching, so every fetch is seen. */
export async function startHost(folder: string) {
  let files = filesOf(folder);
  const server = createServer((request: IncomingMessage, response: ServerResponse) => {
    const path = request.url!.split('?')[0];
    if (host.isDown) return void response.destroy();
    host.asked.push(path);
    if (host.quirk?.(path, response)) return;
    files(request, response, () => {
      host.missing.push(path);
      response.writeHead(404).end();
    });
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    asked: [] as string[],
    missing: [] as string[],
    isDown: false,
    quirk: null as Quirk | null,
    /** The files of the site before are gone, as on most hosts. */
    publish(next: string) {
      files = filesOf(next);
      host.asked = [];
    },
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}

export type Host = Awaited<ReturnType<typeof startHost>>;
