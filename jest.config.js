const { createCjsPreset } = require('jest-preset-angular/presets');

const common = {
  ...createCjsPreset({ tsconfig: '<rootDir>/tsconfig.spec.json' }),
  moduleNameMapper: {
    '^ngx-view-model$': '<rootDir>/projects/ngx-view-model/src/public-api.ts',
    '^ngx-view-model/(.*)$': '<rootDir>/projects/ngx-view-model/$1/src/public-api.ts',
  },
  modulePathIgnorePatterns: [
    '<rootDir>/dist',
    '<rootDir>/out-tsc',
    '<rootDir>/projects/ngx-view-model/package.json',
  ],
};

module.exports = {
  // No spec measures speed, and on a busy machine a long one can take more than Jest's five seconds.
  testTimeout: 30_000,
  projects: [
    {
      ...common,
      displayName: 'zoneless',
      testMatch: ['<rootDir>/{projects,integration}/**/src/**/*.spec.ts'],
      setupFilesAfterEnv: ['<rootDir>/test/setup-zoneless.ts'],
    },
    {
      ...common,
      displayName: 'zone.js',
      testMatch: ['<rootDir>/projects/ngx-view-model/**/src/**/*.spec.ts'],
      setupFilesAfterEnv: ['<rootDir>/test/setup-zone.ts'],
    },
  ],
};
