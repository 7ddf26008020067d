import {
  apply,
  applyTemplates,
  filter,
  mergeWith,
  move,
  type Rule,
  SchematicsException,
  strings,
  url,
} from '@angular-devkit/schematics';
import { readWorkspace } from '@schematics/angular/utility';
import { posix } from 'node:path';

interface Options {
  readonly name: string;
  readonly kind: 'plain' | 'state' | 'async';
  readonly component: boolean;
  readonly path?: string;
  readonly project?: string;
}

export function viewModel(options: Options): Rule {
  return async (tree) => {
    const project = (await readWorkspace(tree)).projects.get(options.project ?? '');
    if (!project)
      throw new SchematicsException('NVM0601: No such project. Name one with --project.');
    const file = strings
      .dasherize(posix.basename(options.name))
      .replace(/[-.](vm|view-model)$/, '');
    if (!/^[a-z][a-z\d-]*$/.test(file)) {
      throw new SchematicsException(
        `NVM0602: '${options.name}' cannot name a class. Start with a letter, and use letters, digits and dashes.`,
      );
    }
    const sources = project.sourceRoot ?? posix.join(project.root, 'src');
    const base =
      options.path ??
      posix.join(sources, project.extensions['projectType'] === 'library' ? 'lib' : 'app');
    const folder = posix.join(
      '/',
      base,
      posix.dirname(options.name),
      options.component ? file : '',
    );

    // Checked here, since --force would let the merge overwrite.
    for (const ending of ['-vm.ts', '-vm.spec.ts', ...(options.component ? ['.ts'] : [])]) {
      const path = posix.join(folder, file + ending);
      if (tree.exists(path))
        throw new SchematicsException(`NVM0603: ${path} already exists. Choose another name.`);
    }
    const selector = `${project.prefix || 'app'}-${file}`;
    return mergeWith(
      apply(url('./files'), [
        filter((path) => options.component || path.includes('-vm.')),
        applyTemplates({ file, selector, kind: options.kind, name: strings.classify(file) }),
        move(folder),
      ]),
    );
  };
}
