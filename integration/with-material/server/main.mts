import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { serveFile } from './files.mjs';
import { HeldApi } from './held-api.mjs';

/** One for each value of the `x-test` header, so that no test sees another's requests. */
const apis = new Map<string, HeldApi>();

function apiOf(request: IncomingMessage): HeldApi {
  const test = String(request.headers['x-test']);
  const api = apis.get(test) ?? new HeldApi();
  apis.set(test, api);
  return api;
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { method, url = '/' } = request;
  if (url.startsWith('/api/')) {
    await apiOf(request).hold(request, response);
  } else if (url === '/control/calls') {
    response.end(JSON.stringify(apiOf(request).calls));
  } else if (url === '/control/answer' && method === 'POST') {
    apiOf(request).answer();
    response.end();
  } else {
    await serveFile(url, response);
  }
}

createServer((request, response) => {
  respond(request, response).catch((error) => response.writeHead(500).end(String(error)));
}).listen(Number(process.argv[2]), '127.0.0.1');
