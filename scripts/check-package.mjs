// Holds the built package against the root manifest, which a git install uses, and against the
// committed API reports. With --update it rewrites the reports.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const DIST = 'dist/ngx-view-model';
const root = JSON.parse(readFileSync('package.json', 'utf8'));
const built = JSON.parse(readFileSync(`${DIST}/package.json`, 'utf8'));

for (const field of [
  'name',
  'sideEffects',
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta',
  'ng-add',
]) {
  assert.deepEqual(root[field], built[field], `The manifests differ in ${field}`);
}
const fromRoot = (value) =>
  JSON.parse(
    JSON.stringify(value).replace(/"\.\/(fesm2022|types|schematics)\//g, `"./${DIST}/$1/`),
  );
assert.deepEqual(root.exports, fromRoot(built.exports));
assert.equal(root.schematics, fromRoot(built.schematics));

for (const [entry, { types }] of Object.entries(built.exports)) {
  if (!types) continue;
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve(DIST, 'package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(DIST, types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'ES2022', module: 'preserve', skipLibCheck: true, types: [] },
          files: [resolve(DIST, types)],
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: entry.slice(2) || 'main',
        reportFolder: resolve('api'),
        reportTempFolder: resolve('out-tsc/api'),
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: process.argv.includes('--update'),
    messageCallback: (message) => {
      if (/^(ae|tsdoc)-/.test(message.messageId)) message.logLevel = 'none';
    },
  });
  assert.ok(succeeded, `The API of ${entry} differs from its report in api/.`);
}
