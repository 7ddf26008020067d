// Prints the package.json for running the library's specs on another Angular, `22` or `lowest`: the
// workspace's packages at their locked versions, except for those that are tied to Angular's version.
import { readFileSync } from 'node:fs';

const NOT_FOR_SPECS = [
  /^@(angular-devkit|eslint|microsoft|ngrx|playwright|rx-angular|schematics)\//,
  /(^|-)eslint(-|$)/,
  /^(globals|madge|ng-packagr|prettier|publint)$/,
];

/** These build the application of the browser tests, which run on Angular 22 too. */
const FOR_BUILDS = /^@angular\/(build|cli|ssr)$/;

const read = (file) => JSON.parse(readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8'));
const { dependencies, devDependencies, peerDependencies } = read('package.json');
const { packages: locked } = read('package-lock.json');

/** Gives the first version in the package's peer range, which lists its alternatives from low to high. */
function lowestOf(name) {
  const range = peerDependencies[name];
  const version = /^\^(\d+\.\d+\.\d+)( |$)/.exec(range)?.[1];
  if (!version) throw new Error(`The peer range of ${name} must start with ^x.y.z: ${range}`);
  return version;
}

const targetName = process.argv[2];
const target = {
  22: { angular: '^22', typescript: '~6.0' },
  lowest: { angular: lowestOf('@angular/core'), rxjs: lowestOf('rxjs') },
}[targetName];

function versionOf(name, range) {
  if (name.startsWith('@angular/')) return target.angular;
  return target[name] ?? locked[`node_modules/${name}`]?.version ?? range;
}

const wanted = Object.entries({ ...dependencies, ...devDependencies })
  .filter(([name]) => !NOT_FOR_SPECS.some((pattern) => pattern.test(name)))
  .filter(([name]) => targetName === '22' || !FOR_BUILDS.test(name))
  .map(([name, range]) => [name, versionOf(name, range)]);

// The builder asks for its own release of @angular/ssr, which a registry may not have yet.
const overrides = targetName === '22' ? { '@angular/ssr': '$@angular/ssr' } : undefined;

console.log(
  JSON.stringify({ private: true, dependencies: Object.fromEntries(wanted), overrides }, null, 2),
);
