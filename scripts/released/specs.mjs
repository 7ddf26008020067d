// Runs the released specs against the built package, in the Jest projects of the released commit.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readJson, RELEASE_FILE } from './release.mjs';
import { filesIn, runTool, WORKSPACE, writeJson } from './workspace.mjs';

const require = createRequire(import.meta.url);
const RESULTS = join(WORKSPACE, 'jest-results.json');

export function checkSpecs({ leftOut }) {
  const entries = leftOut.map((entry) => ({ ...entry, path: join(WORKSPACE, entry.file) }));
  const files = entries.filter(({ title }) => !title);
  const tests = entries.filter(({ title }) => title);

  writeJson('jest.released.json', jestConfig(files, tests));
  const { passed, output } = runTool('jest/bin/jest.js', [
    '--config=jest.released.json',
    '--json',
    `--outputFile=${RESULTS}`,
    '--ci',
  ]);
  if (!existsSync(RESULTS)) return { summary: 'Jest did not finish', problems: [output] };

  const results = readJson(RESULTS);
  const fileCount = new Set(results.testResults.map(({ name }) => name)).size;
  return {
    summary:
      `${results.numPassedTests} tests passed and ${results.numFailedTests} failed, in ` +
      `${results.numTotalTestSuites} runs of ${fileCount} files; ` +
      `left out: ${files.length} file(s), ${tests.length} test(s)`,
    problems: [
      ...(passed ? [] : [output]),
      ...unmatchedFiles(files),
      ...unmatchedTests(tests, results),
    ],
  };
}

function jestConfig(files, tests) {
  const released = require(join(WORKSPACE, 'jest.config.js'));
  return {
    ...released,
    watchman: false,
    projects: released.projects.map((project) => ({
      ...project,
      rootDir: WORKSPACE,
      // The workspace is made anew for each run, so nothing cached outlives the build it came from.
      cacheDirectory: '<rootDir>/.jest-cache',
      moduleNameMapper: {},
      testPathIgnorePatterns: files.map(({ path }) => `^${escapeRegExp(path)}$`),
      testEnvironment: require.resolve('./jest-environment.cjs'),
      testEnvironmentOptions: { ...project.testEnvironmentOptions, leftOut: tests },
    })),
  };
}

const escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function unmatchedFiles(files) {
  const specs = filesIn(join(WORKSPACE, 'projects'))
    .filter((file) => file.endsWith('.spec.ts'))
    .map((file) => `projects/${file}`);
  return files
    .filter(({ file }) => !specs.includes(file))
    .map(({ file }) => `${RELEASE_FILE} leaves out ${file}, which is not a released spec.`);
}

function unmatchedTests(tests, { testResults }) {
  return tests.flatMap(({ file, path, title }) => {
    const matches = new Set(
      testResults
        .filter(({ name }) => name === path)
        .flatMap(({ assertionResults }) => assertionResults)
        .filter((test) => test.title === title || test.fullName === title)
        .map(({ fullName }) => fullName),
    );
    if (matches.size === 1) return [];
    const why = matches.size
      ? `several tests. Give one of the full titles:\n  ${[...matches].join('\n  ')}`
      : 'no test.';
    return [`${RELEASE_FILE} leaves out "${title}" of ${file}, which matches ${why}`];
  });
}
