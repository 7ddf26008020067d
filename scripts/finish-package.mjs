// Completes the built package with the manual, and with what only the root manifest states.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';

const DIST = 'dist/ngx-view-model';
const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { name, version, description, keywords, license, files } = read('package.json');

// The root manifest lists these for an install from git.
for (const path of ['README.md', 'LICENSE', ...files.filter((it) => it !== DIST)]) {
  cpSync(path, `${DIST}/${path}`, { recursive: true });
}
const manifest = { name, version, description, keywords, license, ...read(`${DIST}/package.json`) };
writeFileSync(`${DIST}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
