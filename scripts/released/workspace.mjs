// Makes the released commit a user of the built package: its tree is extracted, the library's
// sources in it are replaced, and dist is installed in its node_modules.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join, posix, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { readJson, RELEASE_FILE, ROOT, SetupError } from './release.mjs';

export const PACKAGE = 'ngx-view-model';
export const DIST = join(ROOT, 'dist', PACKAGE);
export const WORKSPACE = join(ROOT, 'out-tsc/released');
export const RELEASED_LIBRARY = join(WORKSPACE, 'projects', PACKAGE);

export function createWorkspace(commit) {
  if (!existsSync(join(DIST, 'package.json'))) {
    throw new SetupError(`There is no package in dist/${PACKAGE}. Run "npm run build" first.`);
  }
  extract(commit);
  forwardSourcesToPackage();
  installPackage();
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => file.replaceAll(sep, '/'));

export const writeJson = (file, value) =>
  writeFileSync(join(WORKSPACE, file), JSON.stringify(value, null, 2));

/** Runs a command-line tool of node_modules in the workspace. */
export function runTool(script, args) {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules', script), ...args],
    { cwd: WORKSPACE, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (error) throw error;
  return { passed: status === 0, output: stripVTControlCharacters(stdout + stderr).trim() };
}

function extract(commit) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new SetupError(
      `The released commit ${commit}, named in ${RELEASE_FILE}, is not in this repository. ` +
        'In a shallow clone, run "git fetch --unshallow" first.',
    );
  }
  rmSync(WORKSPACE, { recursive: true, force: true });
  mkdirSync(WORKSPACE, { recursive: true });
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-f', '-'], { cwd: WORKSPACE, input: archive });
}

// Specs import public names by private paths. With each source file re-exporting its entry point,
// those imports reach the built package, and no released code is left to be tested by mistake.
function forwardSourcesToPackage() {
  const files = filesIn(RELEASED_LIBRARY);
  for (const manifest of files.filter((file) => posix.basename(file) === 'ng-package.json')) {
    const entry = posix.dirname(manifest);
    const forward = `export * from '${posix.join(PACKAGE, entry)}';\n`;
    for (const file of files) {
      const isSource = file.endsWith('.ts') && !/\.(spec|test-d)\.ts$/.test(file);
      if (isSource && file.startsWith(posix.join(entry, 'src/'))) {
        writeFileSync(join(RELEASED_LIBRARY, file), forward);
      }
    }
  }
}

function installPackage() {
  cpSync(DIST, join(WORKSPACE, 'node_modules', PACKAGE), { recursive: true });
  // Other packages are found further up, but a spec starts the compiler by its path.
  symlinkSync(
    join(ROOT, 'node_modules/@angular'),
    join(WORKSPACE, 'node_modules/@angular'),
    'junction',
  );
  // The released manifest and `paths` both claim the package's name.
  writeJson('package.json', { private: true });
  const tsconfig = readJson(WORKSPACE, 'tsconfig.json');
  delete tsconfig.compilerOptions.paths;
  writeJson('tsconfig.json', tsconfig);
}
