import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';

export type Fault = 'cut on the way there' | 'cut on the way back' | 'no CORS';
export type Line = Awaited<ReturnType<typeof openLine>>;

/** The network between the browsers and a server on loopback. It counts requests, and breaks those that `fault` picks. */
export async function openLine(port: number) {
  const server = createServer(async (incoming, outgoing) => {
    const { method = 'GET', url: path, headers } = incoming;
    const body = await buffer(incoming).catch(() => null);
    if (!body) return;
    const seen = { method, path: path!, bytes: body.length };
    line.requests.push(seen);
    const fault = await line.fault(method);
    const onward = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
    onward.on('error', () => outgoing.destroy());
    if (fault === 'cut on the way there') {
      if (body.length > 0) onward.write(body.subarray(0, body.length / 2), () => onward.destroy());
      else onward.destroy();
      return;
    }
    onward.end(body).on('response', async (answer) => {
      const content = await buffer(answer);
      seen.bytes += content.length;
      if (fault === 'no CORS') delete answer.headers['access-control-allow-origin'];
      if (fault === 'cut on the way back' && content.length === 0) return outgoing.destroy();
      outgoing.writeHead(answer.statusCode!, answer.headers);
      if (fault === 'cut on the way back')
        outgoing.write(content.subarray(0, content.length / 2), () => outgoing.destroy());
      else outgoing.end(content);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  const line = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [] as { method: string; path: string; bytes: number }[],
    fault: (() => undefined) as (method: string) => Fault | undefined | Promise<Fault | undefined>,
    mend: () => void (line.fault = () => undefined),
    close: () => server.close().closeAllConnections(),
  };
  return line;
}
