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
export const LIBRARY = `projects/${PACKAGE}`;
/** Where a workspace keeps the library's manifest and schematics as they were released. */
export const AS_RELEASED = 'as-released';

/** Makes the workspace of a release anew, and returns its path. */
export function createWorkspace(commit) {
  if (!existsSync(join(DIST, 'package.json'))) {
    throw new SetupError(`There is no package in dist/${PACKAGE}. Run "npm run build" first.`);
  }
  const workspace = join(ROOT, 'out-tsc/released', commit.slice(0, 7));
  extract(commit, workspace);
  forwardSourcesToPackage(join(workspace, LIBRARY));
  replaceSchematics(workspace);
  installPackage(workspace);
  return workspace;
}

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).map((file) => file.replaceAll(sep, '/'));

export const writeJson = (workspace, file, value) =>
  writeFileSync(join(workspace, file), JSON.stringify(value, null, 2));

/** Runs a command-line tool of node_modules in a workspace. */
export function runTool(workspace, script, args) {
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules', script), ...args],
    { cwd: workspace, encoding: 'utf8', maxBuffer: Infinity },
  );
  if (error) throw error;
  return { passed: status === 0, output: stripVTControlCharacters(stdout + stderr).trim() };
}

function extract(commit, workspace) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new SetupError(
      `The released commit ${commit}, named in ${RELEASE_FILE}, is not in this repository. ` +
        'In a shallow clone, run "git fetch --unshallow" first.',
    );
  }
  rmSync(workspace, { recursive: true, force: true });
  mkdirSync(workspace, { recursive: true });
  const archive = execFileSync('git', ['archive', commit], { cwd: ROOT, maxBuffer: Infinity });
  execFileSync('tar', ['-x', '-f', '-'], { cwd: workspace, input: archive });
}

// Specs import public names by private paths. With each source file re-exporting its entry point,
// those imports reach the built package, and no released code is left to be tested by mistake.
function forwardSourcesToPackage(library) {
  const files = filesIn(library);
  for (const manifest of files.filter((file) => posix.basename(file) === 'ng-package.json')) {
    const entry = posix.dirname(manifest);
    const forward = `export * from '${posix.join(PACKAGE, entry)}';\n`;
    for (const file of files) {
      const isSource = file.endsWith('.ts') && !/\.(spec|test-d)\.ts$/.test(file);
      if (isSource && file.startsWith(posix.join(entry, 'src/'))) {
        writeFileSync(join(library, file), forward);
      }
    }
  }
}

// The generator's specs load the schematics from the library's folder, so the built ones go there.
function replaceSchematics(workspace) {
  for (const item of ['package.json', 'schematics']) {
    cpSync(join(workspace, LIBRARY, item), join(workspace, AS_RELEASED, item), { recursive: true });
  }
  const schematics = join(workspace, LIBRARY, 'schematics');
  rmSync(schematics, { recursive: true });
  cpSync(join(DIST, 'schematics'), schematics, { recursive: true });
}

function installPackage(workspace) {
  cpSync(DIST, join(workspace, 'node_modules', PACKAGE), { recursive: true });
  // Other packages are found further up, but a spec starts the compiler by its path.
  symlinkSync(
    join(ROOT, 'node_modules/@angular'),
    join(workspace, 'node_modules/@angular'),
    'junction',
  );
  // The released manifest and `paths` both claim the package's name.
  writeJson(workspace, 'package.json', { private: true });
  const tsconfig = readJson(workspace, 'tsconfig.json');
  delete tsconfig.compilerOptions.paths;
  writeJson(workspace, 'tsconfig.json', tsconfig);
}
