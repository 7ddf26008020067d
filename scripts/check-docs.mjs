// Compiles each TypeScript example of the manual, with its templates, and runs those that are specs.
// An example whose first line is `// name.ts` can be imported by the others of its page. Of each
// diff on the page of errors, the mended form is compiled. `integration/manual/<page>.spec.ts` is
// copied beside the examples of its page, and run too. `--compile-only` runs no specs, and all other
// arguments go to Jest.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import jestConfig from '../jest.config.js';

/** What the diffs take for granted: their imports, and the application that they are part of. */
const PRELUDE = `
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  type ApplicationConfig, Component, Directive, effect, inject, Injectable, input, resource,
  type Signal, signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type CanActivateFn, provideRouter, type Routes } from '@angular/router';
import {
  activityOf, command, createViewModelHolder, derivedState, entityType, eventStream, injectArgs,
  injectEntities, injectExistingViewModel, injectKey, injectViewModel, listen, pagedQuery,
  provideViewModel, provideViewModelScope, query, Sharing, StateProperty, StatePropertyOutlet,
  updateState, VmState,
} from 'ngx-view-model';
import {
  provideViewModelRouting, resolveViewModel, routeParam, urlSignal,
} from 'ngx-view-model/router';
import { storedSignal } from 'ngx-view-model/storage';
import { createViewModel, waitForStatus } from 'ngx-view-model/testing';
import { z } from 'zod';

interface Product { id: string; name: string }
const PRODUCT = entityType((product: Product) => product.id);
class ProductVm {
  static readonly sharing = Sharing.keyed<string>();
  readonly product = query({ loader: async (): Promise<Product> => ({ id: 'tea', name: 'Tea' }) });
}
class CartVm {
  static readonly sharing = Sharing.singleton();
  readonly ids = signal<string[]>([]);
  add(id: string): void {}
}
class DemoProductVm extends ProductVm {}
class AccountVm { readonly id = 1; }
class Project {}
@Component({ selector: 'app-price', template: '' })
export class Price {}
declare const appRoutes: Routes;
declare function withDiscount(vm: ProductVm): ProductVm;
`;

const SPECS = 'integration/manual';
const OUT = 'out-tsc/docs';
rmSync(OUT, { recursive: true, force: true });

const pages = [
  'README.md',
  'llms.txt',
  ...['CHANGELOG.md', 'CONTRIBUTING.md'].filter((page) => existsSync(page)),
  ...readdirSync('docs', { withFileTypes: true })
    // The tutorial's code has a source and checks of its own.
    .filter((entry) => entry.isFile() && entry.name.endsWith('.md') && entry.name !== 'tutorial.md')
    .map(({ name }) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => {
    const name = /^\/\/ ([\w./-]+\.ts)\n/.exec(code)?.[1] ?? `example-${index + 1}.ts`;
    return write(`${parse(page).name}/${name}`, code);
  }),
);
// A diff's file is named after its heading, so that the compiler's message names the entry.
const diffs = readFileSync('docs/errors.md', 'utf8')
  .split(/^## /m)
  .flatMap((entry) =>
    [...entry.matchAll(/^```diff\n(.*?)^```/gms)].map(([, diff], index) =>
      write(`errors/${/\w+/.exec(entry)[0]}-${index + 1}.ts`, PRELUDE + mended(diff)),
    ),
  );
const pageSpecs = readdirSync(SPECS)
  .filter((name) => name.endsWith('.spec.ts'))
  .flatMap((spec) => {
    const page = basename(spec, '.spec.ts');
    assert.ok(pages.includes(`docs/${page}.md`), `${SPECS}/${spec} is named after no page`);
    return [spec, 'harness.ts'].map((name) =>
      write(`${page}/${name}`, readFileSync(`${SPECS}/${name}`, 'utf8')),
    );
  });
assert.ok(examples.length, 'No examples were found');
assert.ok(diffs.length, 'No diffs were found');
assert.ok(pageSpecs.length, 'No specs were found');

const config = {
  extends: '../../tsconfig.json',
  compilerOptions: { types: ['jest'], noEmit: true },
  files: [...examples, ...diffs, ...pageSpecs],
  include: [],
};
writeFileSync(`${OUT}/tsconfig.json`, JSON.stringify(config));
execFileSync('npx', ['ngc', '-p', OUT], { stdio: 'inherit' });
console.log(`${examples.length + diffs.length} examples compile.`);

const specs = {
  ...jestConfig.projects[0],
  rootDir: process.cwd(),
  roots: [`<rootDir>/${OUT}`],
  modulePathIgnorePatterns: [],
  testMatch: ['**/*.spec.ts'],
  testTimeout: jestConfig.testTimeout,
};
const args = process.argv.slice(2);
if (!args.includes('--compile-only')) {
  execFileSync('npx', ['jest', '--config', JSON.stringify(specs), ...args], { stdio: 'inherit' });
}

function write(file, code) {
  assert.ok(!existsSync(`${OUT}/${file}`), `Two files are named ${file}`);
  mkdirSync(dirname(`${OUT}/${file}`), { recursive: true });
  writeFileSync(`${OUT}/${file}`, `${code}export {};\n`);
  return file;
}

/** The context and `+` lines. They are the members of a class, unless one starts a statement. */
function mended(diff) {
  const code = diff.replace(/^-.*\n/gm, '').replace(/^[+ ]/gm, '');
  if (/^(export |const |it\()/m.test(code)) return code;
  return `@Directive()\nexport class Example {\nreadonly http = inject(HttpClient);\n${code}}\n`;
}
