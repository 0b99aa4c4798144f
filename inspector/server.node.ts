import { once } from 'node:events';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';

const HOST = '127.0.0.1';

/** Any port, since a tunnel may change it. Another name means a site has pointed its own at us. */
const localName = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

type Answer = [status: number, body: string, headers?: OutgoingHttpHeaders];

function answer({ method, url = '', headers }: IncomingMessage, html: string): Answer {
  if (!localName.test(headers.host ?? '')) return [403, `Open this page at ${HOST}.\n`];
  if (url.split('?')[0] !== '/') return [404, 'The inspector is at /.\n'];
  if (method !== 'GET' && method !== 'HEAD') return [405, 'Use GET.\n', { allow: 'GET, HEAD' }];
  return [200, html, { 'content-type': 'text/html; charset=utf-8' }];
}

/** Serves one page to this computer alone, and resolves to its address. Port 0 is any free one. */
export async function servePage(html: string, port: number): Promise<string> {
  const server = createServer((request, response) => {
    const [status, body, headers] = answer(request, html);
    response.writeHead(status, {
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    });
    response.end(body);
  });
  await once(server.listen(port, HOST), 'listening');
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
