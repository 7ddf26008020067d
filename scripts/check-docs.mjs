// Compiles each TypeScript example of the README and docs/, with its templates, as a file of its own.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const OUT = 'out-tsc/docs';
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const files = pages
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
      const file = `${basename(page, '.md')}-${index + 1}.ts`;
      writeFileSync(`${OUT}/${file}`, `${code}export {};\n`);
      return file;
    }),
  );
assert.ok(files.length, 'No examples were found');

const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { types: ['jest'], noEmit: true },
  files,
  include: [],
};
writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config));
execFileSync('npx', ['ngc', '-p', OUT], { stdio: 'inherit' });
console.log(`${files.length} examples compile.`);
