// Compiles each TypeScript example of the README and docs/, with its templates, and runs those that
// are specs. An example whose first line is `// name.ts` can be imported by the others of its page.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import jestConfig from '../jest.config.js';

const OUT = 'out-tsc/docs';
rmSync(OUT, { recursive: true, force: true });

const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const files = pages
  // The tutorial's code has a source and checks of its own.
  .filter((page) => page.endsWith('.md') && page !== 'docs/tutorial.md')
  .flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
      const name = /^\/\/ ([\w./-]+\.ts)\n/.exec(code)?.[1] ?? `example-${index + 1}.ts`;
      const file = `${basename(page, '.md')}/${name}`;
      mkdirSync(dirname(`${OUT}/${file}`), { recursive: true });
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

const specs = {
  ...jestConfig.projects[0],
  rootDir: process.cwd(),
  roots: [`<rootDir>/${OUT}`],
  modulePathIgnorePatterns: [],
  testMatch: ['**/*.spec.ts'],
};
execFileSync('npx', ['jest', '--config', JSON.stringify(specs)], { stdio: 'inherit' });
