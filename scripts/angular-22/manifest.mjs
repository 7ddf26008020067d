// Prints the package.json for running the library's specs on Angular 22: the workspace's packages
// at their locked versions, except for those that are tied to Angular's major version.
import { readFileSync } from 'node:fs';

const NOT_FOR_SPECS = [
  /^@angular\/(build|cli|ssr)$/,
  /^@(angular-devkit|eslint|microsoft|ngrx|playwright|rx-angular|schematics)\//,
  /(^|-)eslint(-|$)/,
  /^(globals|madge|ng-packagr|prettier|publint)$/,
];

const read = (file) => JSON.parse(readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8'));
const { dependencies, devDependencies } = read('package.json');
const { packages: locked } = read('package-lock.json');

function versionOf(name, range) {
  if (name.startsWith('@angular/')) return '^22';
  if (name === 'typescript') return '~6.0';
  return locked[`node_modules/${name}`]?.version ?? range;
}

const wanted = Object.entries({ ...dependencies, ...devDependencies })
  .filter(([name]) => !NOT_FOR_SPECS.some((pattern) => pattern.test(name)))
  .map(([name, range]) => [name, versionOf(name, range)]);

console.log(JSON.stringify({ private: true, dependencies: Object.fromEntries(wanted) }, null, 2));
