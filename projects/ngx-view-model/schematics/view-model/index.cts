import {
  apply,
  applyTemplates,
  filter,
  mergeWith,
  move,
  type Rule,
  SchematicsException,
  strings,
  type Tree,
  url,
} from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';

interface Options {
  readonly name: string;
  readonly kind: 'query' | 'plain' | 'state' | 'async';
  readonly component: boolean;
  readonly flat?: boolean;
  readonly skipTests: boolean;
  readonly path?: string;
  readonly project?: string;
}

export function viewModel(options: Options): Rule {
  // As in Angular's own generators, a service is flat by default and a component is not.
  const { kind, component, flat = !component } = options;
  return async (tree) => {
    const project = (await readWorkspace(tree)).projects.get(options.project ?? '');
    if (!project)
      throw new SchematicsException('NVM0601: No such project. Name one with --project.');
    const file = fileNameOf(options.name);
    const sources = project.sourceRoot ?? posix.join(project.root, 'src');
    const base =
      options.path ??
      posix.join(sources, project.extensions['projectType'] === 'library' ? 'lib' : 'app');
    const folder = posix.join('/', base, posix.dirname(options.name), flat ? '' : file);
    const endings = endingsFor(options);
    for (const ending of endings) assertAbsent(tree, posix.join(folder, file + ending));

    const selector = `${project.prefix || 'app'}-${file}`;
    // The kind `query` has templates of its own. The other kinds share theirs.
    const placeholder = kind === 'query' ? 'queryFile' : 'file';
    return mergeWith(
      apply(url('./files'), [
        filter((path) =>
          endings.some((ending) => path === `/__${placeholder}__${ending}.template`),
        ),
        applyTemplates({
          [placeholder]: file,
          file,
          selector,
          kind,
          component,
          name: strings.classify(file),
        }),
        move(folder),
      ]),
    );
  };
}

function fileNameOf(name: string): string {
  const file = strings.dasherize(posix.basename(name)).replace(/[-.](vm|view-model)$/, '');
  if (!/^[a-z][a-z\d-]*$/.test(file)) {
    throw new SchematicsException(
      `NVM0602: '${name}' cannot name a class. Start with a letter, and use letters, digits and dashes.`,
    );
  }
  return file;
}

/** What follows the name in each file to write. */
function endingsFor({ component, skipTests }: Options): string[] {
  const stems = component ? ['-vm', ''] : ['-vm'];
  return stems.flatMap((stem) => (skipTests ? [`${stem}.ts`] : [`${stem}.ts`, `${stem}.spec.ts`]));
}

/** The merge would refuse too, but not under --force. */
function assertAbsent(tree: Tree, path: string): void {
  if (tree.exists(path))
    throw new SchematicsException(`NVM0603: ${path} already exists. Choose another name.`);
}
