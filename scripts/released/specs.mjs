// Runs the released specs against the built package, in the Jest projects of the released commit.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { readJson, RELEASE_FILE } from './release.mjs';
import { runTool, writeJson } from './workspace.mjs';

const require = createRequire(import.meta.url);

export function checkSpecs({ workspace, leftOut, jestArgs }) {
  const resultsFile = join(workspace, 'jest-results.json');
  const entries = leftOut.map((entry) => ({ ...entry, path: join(workspace, entry.file) }));
  const files = entries.filter(({ title, line }) => !title && !line);
  const tests = entries.filter(({ title }) => title);

  for (const { path } of tests) if (existsSync(path)) useOwnNodeEnvironment(path);
  writeJson(workspace, 'jest.released.json', jestConfig(workspace, files, tests));
  const { passed, output } = runTool(workspace, 'jest/bin/jest.js', [
    '--config=jest.released.json',
    '--json',
    `--outputFile=${resultsFile}`,
    '--ci',
    ...jestArgs,
  ]);
  if (!existsSync(resultsFile)) return { summary: 'Jest did not finish', problems: [output] };

  const results = readJson(resultsFile);
  const fileCount = new Set(results.testResults.map(({ name }) => name)).size;
  return {
    summary:
      `${results.numPassedTests} tests passed and ${results.numFailedTests} failed, in ` +
      `${results.numTotalTestSuites} runs of ${fileCount} files; ` +
      `left out: ${files.length} file(s), ${tests.length} test(s)`,
    problems: [
      ...(passed ? [] : [output]),
      // Jest succeeds when every test is filtered out.
      ...(passed && !results.numPassedTests ? ['No test ran.'] : []),
      ...unmatchedFiles(files),
      // Only a full run shows that an entry matches no test.
      ...(jestArgs.length ? [] : unmatchedTests(tests, results)),
    ],
  };
}

/** A spec that asks for Jest's Node environment would otherwise skip nothing. */
function useOwnNodeEnvironment(path) {
  const pragma = `@jest-environment ${require.resolve('./node-environment.cjs')} `;
  writeFileSync(path, readFileSync(path, 'utf8').replace('@jest-environment node ', pragma));
}

function jestConfig(workspace, files, tests) {
  const released = require(join(workspace, 'jest.config.js'));
  return {
    ...released,
    watchman: false,
    maxWorkers: '100%',
    testTimeout: require('../../jest.config.js').testTimeout,
    projects: released.projects.map((project) => ({
      ...project,
      rootDir: workspace,
      // Outlives the workspace. Files are transpiled one by one and cached by their content.
      cacheDirectory: `${workspace}-jest-cache`,
      moduleNameMapper: {},
      testPathIgnorePatterns: files.map(({ path }) => `^${escapeRegExp(path)}$`),
      testEnvironment: require.resolve('./jsdom-environment.cjs'),
      testEnvironmentOptions: { ...project.testEnvironmentOptions, leftOut: tests },
    })),
  };
}

const escapeRegExp = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function unmatchedFiles(files) {
  return files
    .filter(({ path }) => !path.endsWith('.spec.ts') || !existsSync(path))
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
