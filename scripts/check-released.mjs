// Holds the built package against the commit that api/released.json names: what worked for a user
// of that release must still work. Every part runs, even after another has failed.
import { checkApi } from './released/api.mjs';
import { checkCompiles } from './released/compile.mjs';
import { readRelease, SetupError } from './released/release.mjs';
import { checkSchematics } from './released/schematics.mjs';
import { checkSpecs } from './released/specs.mjs';
import { createWorkspace } from './released/workspace.mjs';

const PARTS = [
  ['1. Released demo and type tests', [checkCompiles]],
  ['2. Released specs', [checkSpecs]],
  ['3. Released API and schematics', [checkApi, checkSchematics]],
];

try {
  const release = readRelease();
  createWorkspace(release.commit);
  for (const [title, checks] of PARTS) {
    console.log(title);
    for (const check of checks) {
      const { summary, problems } = check(release);
      console.log(`  ${problems.length ? 'FAILED' : 'ok'}: ${summary}`);
      for (const problem of problems) console.log(problem.replace(/^(?=.)/gm, '    '));
      if (problems.length) process.exitCode = 1;
    }
  }
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
