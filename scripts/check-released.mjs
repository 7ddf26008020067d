// Holds the built package against each commit that api/released.json names: what worked for a user
// of that release must still work. Every part runs, even after another has failed.
//
// Usage: check-released.mjs [start of a release's hash] [--part=compile|specs|api] [Jest arguments]
import { checkApi } from './released/api.mjs';
import { checkCompiles } from './released/compile.mjs';
import { readReleases, SetupError } from './released/release.mjs';
import { checkSchematics } from './released/schematics.mjs';
import { checkSpecs } from './released/specs.mjs';
import { createWorkspace } from './released/workspace.mjs';

const PARTS = [
  { name: 'compile', title: '1. Released demo and type tests', checks: [checkCompiles] },
  { name: 'specs', title: '2. Released specs', checks: [checkSpecs] },
  { name: 'api', title: '3. Released API and schematics', checks: [checkApi, checkSchematics] },
];

function readArguments(args) {
  const prefix = /^[0-9a-f]+$/.test(args[0] ?? '') ? args[0] : undefined;
  const rest = args.slice(prefix ? 1 : 0);
  const isPart = (arg) => /^--part(=|$)/.test(arg);
  const options = PARTS.map(({ name }) => `--part=${name}`);
  const chosen = rest.filter(isPart);
  const unknown = chosen.find((arg) => !options.includes(arg));
  if (unknown) throw new SetupError(`${unknown} is not one of ${options.join(', ')}.`);
  return {
    releases: readReleases(prefix),
    parts: PARTS.filter((_, index) => !chosen.length || chosen.includes(options[index])),
    jestArgs: rest.filter((arg) => !isPart(arg)),
  };
}

try {
  const { releases, parts, jestArgs } = readArguments(process.argv.slice(2));
  for (const { commit, leftOut } of releases) {
    console.log(`Release ${commit.slice(0, 7)}`);
    const workspace = createWorkspace(commit);
    for (const { title, checks } of parts) {
      console.log(title);
      for (const check of checks) {
        const { summary, problems } = check({ workspace, leftOut, jestArgs });
        console.log(`  ${problems.length ? 'FAILED' : 'ok'}: ${summary}`);
        for (const problem of problems) console.log(problem.replace(/^(?=.)/gm, '    '));
        if (problems.length) process.exitCode = 1;
      }
    }
  }
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
