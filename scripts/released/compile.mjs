// Compiles the released demo and type tests against the built package's declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, runTool, writeJson } from './workspace.mjs';

export function checkCompiles({ workspace, leftOut }) {
  const unmatched = leftOut.filter((entry) => entry.line && !removeLine(workspace, entry));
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
    problems: [...problems, ...unmatched.map(({ file, line }) => `${file} has no line "${line}".`)],
  };
}

function removeLine(workspace, { file, line }) {
  const lines = readFileSync(join(workspace, file), 'utf8').split('\n');
  writeFileSync(join(workspace, file), lines.filter((other) => other !== line).join('\n'));
  return lines.includes(line);
}
