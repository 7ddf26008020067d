import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const gzipped = (script) => gzipSync(script).length;

/** Builds one configuration of the benchmark's application for production; gives its script. */
export function buildApp(name) {
  const root = join(import.meta.dirname, '..');
  const output = join(root, 'dist/bench', name);
  const ng = join(root, 'node_modules/@angular/cli/bin/ng.js');
  execFileSync(process.execPath, [ng, 'build', '-c', name, '--output-path', output], {
    cwd: join(root, 'bench/app'),
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return readFileSync(join(output, 'browser/main.js'), 'utf8');
}
