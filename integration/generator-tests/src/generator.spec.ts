/** @jest-environment node */
import { schema } from '@angular-devkit/core';
import { formats, HostTree, type Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import * as fs from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

// The runner imports this spinner for installs, and Jest cannot require an ES module.
jest.mock('ora', () => ({}));

const ROOT = join(__dirname, '../../..');

let built: string;
let runner: SchematicTestRunner;

// Built from source, since dist may be stale; and inside the repository, to find node_modules.
beforeAll(() => {
  fs.mkdirSync(join(ROOT, 'out-tsc'), { recursive: true });
  built = fs.mkdtempSync(join(ROOT, 'out-tsc/schematics-'));
  fs.cpSync(join(ROOT, 'projects/ngx-view-model/schematics'), built, { recursive: true });
  for (const file of ts.sys.readDirectory(built, ['.cts'])) {
    const code = ts.transpile(fs.readFileSync(file, 'utf8'), {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    });
    fs.writeFileSync(file.replace(/cts$/, 'cjs'), code);
  }
});

afterAll(() => fs.rmSync(built, { recursive: true }));

beforeEach(() => {
  runner = new SchematicTestRunner('ngx-view-model', join(built, 'collection.json'));
});

function workspace(...existing: string[]): Tree {
  const projects = {
    shop: { projectType: 'application', root: '', sourceRoot: 'src' },
    ui: { projectType: 'library', root: 'projects/ui', prefix: 'ui' },
  };
  const tree = new HostTree();
  tree.create('/angular.json', JSON.stringify({ version: 1, projects }));
  for (const path of existing) tree.create(path, 'mine');
  return tree;
}

function generate(options: object = {}, tree = workspace(), schematic = 'view-model') {
  return runner.runSchematic(schematic, { name: 'cart', project: 'shop', ...options }, tree);
}

async function filesOf(...call: Parameters<typeof generate>) {
  return (await generate(...call)).files.filter((path) => path !== '/angular.json').sort();
}

describe('where files land', () => {
  const alone = ['cart-vm.spec.ts', 'cart-vm.ts'];
  const withComponent = [...alone, 'cart.spec.ts', 'cart.ts'];

  it.each([
    [{}, '/src/app', alone],
    [{ flat: true }, '/src/app', alone],
    [{ flat: false }, '/src/app/cart', alone],
    [{ component: true }, '/src/app/cart', withComponent],
    [{ component: true, flat: true }, '/src/app', withComponent],
    [{ component: true, flat: false }, '/src/app/cart', withComponent],
    [{ skipTests: true }, '/src/app', ['cart-vm.ts']],
    [{ skipTests: true, component: true }, '/src/app/cart', ['cart-vm.ts', 'cart.ts']],
    [{ kind: 'query' }, '/src/app', alone],
    [{ kind: 'query', component: true }, '/src/app/cart', withComponent],
    [{ kind: 'query', skipTests: true }, '/src/app', ['cart-vm.ts']],
    [{ name: 'shop/cart' }, '/src/app/shop', alone],
    [{ name: 'shop/cart', component: true, flat: true }, '/src/app/shop', withComponent],
    [{ name: 'CartVm', flat: false }, '/src/app/cart', alone],
    [{ name: 'cart.view-model' }, '/src/app', alone],
    [{ path: 'src/features' }, '/src/features', alone],
    [{ project: 'ui' }, '/projects/ui/src/lib', alone],
  ])('with %j writes to %s', async (options, folder, files) => {
    expect(await filesOf(options)).toEqual(files.map((file) => `${folder}/${file}`));
  });

  it('answers to vm', async () => {
    expect(await filesOf({}, workspace(), 'vm')).toEqual(alone.map((file) => `/src/app/${file}`));
  });
});

describe('the kind query', () => {
  it('is a keyed class with a query, a command and no base class', async () => {
    const viewModel = (await generate({ kind: 'query' })).readText('/src/app/cart-vm.ts');
    expect(viewModel).toContain('export class CartVm {');
    expect(viewModel).toContain('static readonly sharing = Sharing.keyed<string>();');
    expect(viewModel).toContain('readonly title = query(');
    expect(viewModel).toContain('readonly rename = command(');
    expect(viewModel).toContain('invalidate(CartVm, this.id)');
  });

  it('has a spec that replaces its service with a fake', async () => {
    const spec = (await generate({ kind: 'query' })).readText('/src/app/cart-vm.spec.ts');
    expect(spec).toContain("createViewModel(CartVm, { key: '1' })");
    expect(spec).toContain('TestBed.overrideProvider(CartApi');
  });

  it('is provided and shown by its component, whose spec shows an override', async () => {
    const tree = await generate({ name: 'cartLine', kind: 'query', component: true, flat: true });
    const component = tree.readText('/src/app/cart-line.ts');
    expect(component).toContain("selector: 'app-cart-line'");
    expect(component).toContain("import { CartLineVm } from './cart-line-vm';");
    expect(component).toContain(
      'provideViewModel(CartLineVm, { key: () => inject(CartLine).id() })',
    );
    expect(component).toContain('injectViewModel(CartLineVm);');
    expect(component).toContain('*vmState="vm().title; let title"');
    expect(tree.readText('/src/app/cart-line.spec.ts')).toContain(
      'provideViewModelOverride(CartLineVm',
    );
  });
});

describe.each([
  ['plain', 'ViewModel'],
  ['state', 'StateViewModel<CartState>'],
  ['async', 'AsyncViewModel<string>'],
])('the kind %s', (kind, base) => {
  it(`extends ${base}, and shows an override in its spec`, async () => {
    const tree = await generate({ kind });
    expect(tree.readText('/src/app/cart-vm.ts')).toContain(`class CartVm extends ${base} {`);
    expect(tree.readText('/src/app/cart-vm.spec.ts')).toContain('provideViewModelOverride(CartVm');
  });

  it('is provided by its component, whose spec shows the override', async () => {
    const tree = await generate({ kind, component: true, flat: true });
    const component = tree.readText('/src/app/cart.ts');
    expect(component).toContain('[provideViewModel(CartVm, { key: () => inject(Cart).id() })]');
    expect(component).toContain('injectViewModel(CartVm);');
    expect(tree.readText('/src/app/cart.spec.ts')).toContain('TestBed.overrideProvider(CartVm');
    expect(tree.readText('/src/app/cart-vm.spec.ts')).not.toContain('Override');
  });
});

describe('the selector', () => {
  it.each([
    ['shop', '/src/app', 'app-cart-line'],
    ['ui', '/projects/ui/src/lib', 'ui-cart-line'],
  ])('takes the prefix of the project %s', async (project, folder, selector) => {
    const tree = await generate({ name: 'cartLine', project, component: true, flat: true });
    expect(tree.readText(`${folder}/cart-line.ts`)).toContain(`selector: '${selector}'`);
  });
});

describe('the prompt', () => {
  // The runner never prompts, so this goes through a registry as the CLI does.
  async function promptsFor(options: Record<string, string>) {
    const asked: schema.PromptDefinition[] = [];
    const registry = new schema.CoreSchemaRegistry(formats.standardFormats);
    registry.usePromptProvider(async (prompts) => {
      asked.push(...prompts);
      return {};
    });
    const text = fs.readFileSync(join(built, 'view-model/schema.json'), 'utf8');
    const validate = await registry.compile(JSON.parse(text));
    await validate({ name: 'cart', ...options });
    return asked;
  }

  it('offers each kind, with query first', async () => {
    const items = ['query', 'plain', 'state', 'async'].map((value) => ({ value }));
    expect(await promptsFor({})).toMatchObject([
      { id: '/kind', type: 'list', default: 'plain', items },
    ]);
  });

  it('is left out when the kind is given', async () => {
    expect(await promptsFor({ kind: 'plain' })).toEqual([]);
  });

  it('gives way to plain where nobody can be asked', async () => {
    expect((await generate()).readText('/src/app/cart-vm.ts')).toContain('extends ViewModel');
  });
});

describe('refusals', () => {
  it.each(['missing', undefined])('refuses the project %s', async (project) => {
    await expect(generate({ project })).rejects.toThrow('NVM0601');
  });

  it.each(['', '1st', 'cart!', 'shop/-vm'])("refuses the name '%s'", async (name) => {
    await expect(generate({ name })).rejects.toThrow('NVM0602');
  });

  it('refuses an unknown kind', async () => {
    await expect(generate({ kind: 'other' })).rejects.toThrow('/kind');
  });

  it.each(['cart-vm.ts', 'cart-vm.spec.ts', 'cart.ts', 'cart.spec.ts'])(
    'keeps an existing %s and writes nothing',
    async (file) => {
      const path = `/src/app/cart/${file}`;
      const tree = workspace(path);
      await expect(generate({ component: true }, tree)).rejects.toThrow(`NVM0603: ${path}`);
      expect(tree.getDir('/src/app/cart').subfiles).toEqual([file]);
      expect(tree.readText(path)).toBe('mine');
    },
  );

  it('does not mind files that it would not write', async () => {
    const existing = ['/src/app/cart-vm.spec.ts', '/src/app/cart.ts'];
    const tree = await generate({ skipTests: true }, workspace(...existing));
    expect(tree.exists('/src/app/cart-vm.ts')).toBe(true);
    expect(existing.map((path) => tree.readText(path))).toEqual(['mine', 'mine']);
  });
});

describe('ng add', () => {
  it('changes no file', async () => {
    const tree = await runner.runSchematic('ng-add', {}, workspace());
    expect(tree.files).toEqual(['/angular.json']);
  });

  it('suggests the kind query', async () => {
    const lines: string[] = [];
    runner.logger.subscribe(({ message }) => lines.push(message));
    await runner.runSchematic('ng-add', {}, workspace());
    expect(lines.join('\n')).toContain('--kind=query --component');
  });
});
