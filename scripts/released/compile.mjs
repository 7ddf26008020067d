// Compiles the released demo and type tests against the built package's declarations.
import { join } from 'node:path';
import { filesIn, runTool, writeJson } from './workspace.mjs';

export function checkCompiles({ workspace }) {
  const typeTests = filesIn(join(workspace, 'projects'))
    .filter((file) => file.endsWith('.test-d.ts'))
    .map((file) => `projects/${file}`);
  writeJson(workspace, 'tsconfig.demo.json', {
    extends: './projects/demo/tsconfig.app.json',
    angularCompilerOptions: { strictTemplates: true },
  });
  writeJson(workspace, 'tsconfig.types.json', {
    extends: './tsconfig.json',
    files: typeTests,
    include: [],
  });

  // Apart, because the compiler reports no template errors while there are TypeScript errors.
  const problems = ['tsconfig.demo.json', 'tsconfig.types.json']
    .map((project) =>
      runTool(workspace, '@angular/compiler-cli/bundles/src/bin/ngc.js', [
        '-p',
        project,
        '--noEmit',
      ]),
    )
    .filter(({ passed }) => !passed)
    .map(({ output }) => output);
  return {
    summary: `the demo with strict templates, and ${typeTests.length} file(s) of type tests`,
    problems,
  };
}
