import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';

const TYPES: Record<string, string> = { js: 'text/javascript', css: 'text/css' };

/** Serves the build's scripts and styles, and its page for every other address. */
export async function serveFile(url: string, response: ServerResponse): Promise<void> {
  const extension = /^\/[\w-]+\.(js|css)$/.exec(url)?.[1];
  const path = extension ? url : '/index.html';
  const content = await readFile(new URL(`../browser${path}`, import.meta.url));
  response.setHeader('content-type', extension ? TYPES[extension] : 'text/html').end(content);
}
