// The workspace's Jest projects, with checks that they run on Angular 22 alone.
// test-angular-22.sh uses this file from its copy of the workspace.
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
    displayName: `${project.displayName} on 22`,
    resolver: require.resolve('./resolver'),
    setupFilesAfterEnv: [...project.setupFilesAfterEnv, require.resolve('./assert-version')],
  })),
};
