const { posix } = require('node:path');
const js = require('@eslint/js');
const angular = require('angular-eslint');
const { defineConfig } = require('eslint/config');
const ts = require('typescript-eslint');

// The library's folders, lowest first. A folder imports only from those before it.
const LAYERS = [
  'errors',
  'support',
  'core/instance',
  'core/hooks',
  'core/counting',
  'core/building',
  'di',
  'signals',
  'async',
  'registry',
  'query',
  'entities',
  'draft',
  'activity',
  'model',
  'events',
  'state-property',
  'directives',
];
const layerRules = LAYERS.map((layer, index) => {
  const allowed = LAYERS.slice(0, index).map((lower) => `${posix.relative(layer, lower)}/`);
  const regex = `^(?!${['./', ...allowed].join('|').replaceAll('.', '\\.')})(\\.|ngx-view-model)`;
  const message = `${layer} imports only from the layers below it. See docs/architecture.md.`;
  return {
    files: [`projects/ngx-view-model/src/${layer}/*.ts`],
    ignores: ['**/*.spec.ts', '**/*.test-d.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
});

module.exports = defineConfig(
  {
    ignores: [
      'dist',
      '.angular',
      'out-tsc',
      'coverage',
      'test-results',
      'playwright-report',
      'site/pages',
      'site/.vitepress/{cache,.temp}',
    ],
  },
  {
    files: ['**/*.{js,mjs,cjs}'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { ...require('globals').node, ...require('globals').browser } },
  },
  {
    files: ['**/*.{ts,mts,cts}'],
    extends: [js.configs.recommended, ts.configs.strict, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-invalid-void-type': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.spec.ts', '**/*.e2e.ts', '**/*.test-d.ts', '**/test/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  layerRules,
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
  },
);
