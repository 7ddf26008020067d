import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const ROOT = resolve(__dirname, '../../../..');
const SOURCES = [
  'state',
  'state.asReadonly()',
  'derived',
  'save',
  'vm',
  'res',
  'promise',
  'stream',
];
const TEMPLATES = [
  ...SOURCES.map((source) => `<p *vmState="${source}; let user">{{ user.FIELD.length }}</p>`),
  '<p *vmState="state as user">{{ user.FIELD.length }}</p>',
  '<p *vmState="state; let user; loading: view; custom: { grid: view }">{{ user.FIELD }}</p>',
  `<p *stateProperty="property; states: 'on'; let user">{{ user.FIELD.length }}</p>`,
];

const host = (template: string): string => `
  import { Component, type ResourceRef } from '@angular/core';
  import type { Observable } from 'rxjs';
  import * as lib from 'ngx-view-model';
  import { StatePropertyOutlet, VmState } from 'ngx-view-model';
  interface User { name: string }
  @Component({ imports: [VmState, StatePropertyOutlet], template: ${JSON.stringify(template)} })
  export class Host {
    state = lib.asyncState<User | null, 'grid'>();
    derived = lib.derivedState(lib.asyncState<string>(), (name) => ({ name }));
    save = lib.command(async (name: string) => ({ name }));
    vm!: lib.AsyncViewModel<User>;
    res!: ResourceRef<User | undefined>;
    promise?: Promise<User>;
    stream!: Observable<User | null>;
    property!: lib.StateProperty<'on', User | null>;
    view = Host;
  }`;

describe('templates under strictTemplates', () => {
  const right = TEMPLATES.map((template) => template.replace('FIELD', 'name'));
  const wrong = [
    ...TEMPLATES.map((template) => [template.replace('FIELD', 'nmae'), 'TS2339']),
    ['<p *vmState="state; let busy = laoding">{{ busy }}</p>', 'TS2551'],
    ['<p *vmState="42"></p>', 'TS2322'],
    [`<p *vmState="state; loading: 'text'"></p>`, 'TS2322'],
    ['<p *stateProperty="property; states: 42"></p>', 'TS2322'],
  ];
  const all = [...right, ...wrong.map(([template]) => template)];
  let errors: string[];
  const codesOf = (template: string): unknown[] =>
    errors
      .filter((line) => line.includes(`host-${String(all.indexOf(template))}.ts`))
      .map((line) => /(?:TS|NG)\d+/.exec(line.split('error')[1])?.[0]);

  beforeAll(() => {
    // Inside the workspace, so that the hosts find its packages.
    mkdirSync(join(ROOT, 'out-tsc'), { recursive: true });
    const dir = mkdtempSync(join(ROOT, 'out-tsc', 'templates-'));
    try {
      all.forEach((template, i) => {
        writeFileSync(join(dir, `host-${String(i)}.ts`), host(template));
      });
      const config = {
        extends: '../../tsconfig.json',
        compilerOptions: { outDir: 'out', rootDir: ROOT },
        angularCompilerOptions: { strictTemplates: true },
        include: ['*.ts'],
      };
      writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify(config));
      const ngc = join(ROOT, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
      const { stderr } = spawnSync(process.execPath, [ngc, '-p', dir], { encoding: 'utf8' });
      errors = stderr.split('\n').filter((line) => /error.*(?:TS|NG)\d+/.test(line));
    } finally {
      rmSync(dir, { recursive: true });
    }
  }, 180_000);

  it('has no error outside the wrong templates', () => {
    expect(errors).toHaveLength(wrong.length);
  });

  it.each(right)('compiles %s', (template) => {
    expect(codesOf(template)).toEqual([]);
  });

  it.each(wrong)('refuses %s', (template, code) => {
    expect(codesOf(template)).toEqual([code]);
  });
});
