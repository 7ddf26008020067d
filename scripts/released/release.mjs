// Reads api/released.json, a list of releases that each have a `commit` and a `leftOut`. An entry
// of `leftOut` has the `file` of a released spec and a `reason`. With a `title` it leaves out that
// one test instead of the whole file, and with a `line` that one line of a type test.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const RELEASE_FILE = 'api/released.json';

/** The guard cannot start, for a reason that the message tells how to put right. */
export class SetupError extends Error {}

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

const isText = (value) => typeof value === 'string' && value.trim() !== '';

/** All releases, or the one whose hash starts with `prefix`. */
export function readReleases(prefix) {
  const list = readJson(ROOT, RELEASE_FILE);
  if (!Array.isArray(list) || !list.length) {
    throw new SetupError(`${RELEASE_FILE} must be a list of at least one release.`);
  }
  const releases = list.map(toRelease);
  if (!prefix) return releases;
  const matches = releases.filter(({ commit }) => commit.startsWith(prefix));
  if (matches.length === 1) return matches;
  throw new SetupError(
    `${prefix} must start the hash of exactly one release in ${RELEASE_FILE}:\n  ` +
      releases.map(({ commit }) => commit).join('\n  '),
  );
}

function toRelease({ commit, leftOut = [] }) {
  if (!/^[0-9a-f]{7,64}$/.test(commit)) {
    throw new SetupError(`${RELEASE_FILE}: "commit" must be the hash of the released commit.`);
  }
  for (const entry of leftOut) {
    // A misspelt "title" would otherwise leave out the whole file.
    const { file, reason, ...rest } = entry;
    const restIsKnown = Object.entries(rest).every(
      ([key, text]) => ['title', 'line'].includes(key) && isText(text),
    );
    if (!isText(file) || !isText(reason) || !restIsKnown) {
      throw new SetupError(
        `${RELEASE_FILE}: an entry of "leftOut" takes "file", "reason" and optionally "title" or "line", ` +
          `not ${JSON.stringify(entry)}.`,
      );
    }
  }
  return { commit, leftOut };
}
