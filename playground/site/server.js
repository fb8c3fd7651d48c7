import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { POLICY } from './policy.js';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

/**
 * Serves files from memory, to this machine only.
 * @param {ReadonlyMap<string, string | Uint8Array>} files
 * @param {number} port 0 takes any free one.
 */
export async function serve(files, port) {
  const server = createServer(({ url = '/' }, response) => {
    const name = url.split('?', 1)[0]?.slice(1) || 'index.html';
    const contents = files.get(name);
    response.writeHead(contents === undefined ? 404 : 200, {
      'Content-Type': (contents && TYPES.get(extname(name))) || 'text/plain; charset=utf-8',
      'Content-Security-Policy': POLICY,
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-cache',
    });
    response.end(contents ?? 'Not found');
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const address = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://localhost:${address.port}/`, close: () => server.close().closeAllConnections() };
}
