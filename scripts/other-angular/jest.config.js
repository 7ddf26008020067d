// The workspace's Jest projects, with checks that they run on the chosen Angular alone.
// test-angular.sh uses this file from its copy of the workspace.
const { resolve } = require('node:path');
const base = require('../../jest.config');

const rootDir = resolve(__dirname, '../..');

module.exports = {
  ...base,
  rootDir,
  testResultsProcessor: require.resolve('./require-tests'),
  projects: base.projects.map((project) => ({
    ...project,
    rootDir,
    resolver: require.resolve('./resolver'),
    setupFilesAfterEnv: [...project.setupFilesAfterEnv, require.resolve('./assert-version')],
  })),
};
