import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import { renderApplication } from '@angular/platform-server';
import bootstrap from './main.server';

const read = (path: string): Promise<string> => readFile(new URL(path, import.meta.url), 'utf8');

async function respond(url: string, response: ServerResponse): Promise<void> {
  if (/^\/[\w-]+\.js$/.test(url)) {
    const script = await read(`../browser${url}`);
    response.setHeader('content-type', 'text/javascript').end(script);
    return;
  }
  // A server never sees the fragment, so with the hash location only the browser renders.
  const html =
    url === '/hash'
      ? await read('../browser/index.csr.html')
      : await renderApplication(bootstrap, { document: await read('index.server.html'), url });
  response.setHeader('content-type', 'text/html').end(html);
}

createServer(({ url = '/' }, response) => {
  respond(url, response).catch((error) => response.writeHead(500).end(String(error)));
}).listen(Number(process.argv[2]), '127.0.0.1');
