import { readFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { renderApplication } from '@angular/platform-server';
import bootstrap from './main.server';
import { type Probe, PROBE } from './page';

const read = (path: string): Promise<string> => readFile(new URL(path, import.meta.url), 'utf8');

async function respond(url: string, response: ServerResponse): Promise<void> {
  if (/^\/[\w-]+\.js$/.test(url)) {
    response.setHeader('content-type', 'text/javascript').end(await read(`../browser${url}`));
    return;
  }
  const events: string[] = [];
  // zone.js does not see this delay, so only the library makes the render wait.
  const probe: Probe = {
    fetch: (name) => setTimeout(50, `${name} of ${url.slice(1)} </script><b>`),
    note: (event) => void events.push(event),
  };
  const html = await renderApplication(bootstrap, {
    document: await read('index.server.html'),
    url: '/',
    platformProviders: [{ provide: PROBE, useValue: probe }],
  });
  response.setHeader('content-type', 'text/html').setHeader('x-events', events.join()).end(html);
}

createServer(({ url = '/' }, response) => {
  respond(url, response).catch((error) => response.writeHead(500).end(String(error)));
}).listen(Number(process.argv[2]), '127.0.0.1');
