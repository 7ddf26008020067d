// Checks that every released `ng generate` command line is still accepted, with the same defaults.
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readJson } from './release.mjs';
import { AS_RELEASED, DIST } from './workspace.mjs';

export function checkSchematics({ workspace }) {
  const released = readSchemas(join(workspace, AS_RELEASED));
  const built = readSchemas(DIST);
  const problems = [...released].flatMap(([name, schema]) =>
    built.has(name)
      ? [...compareSchemas(schema, built.get(name))].map((text) => `schematic ${name}: ${text}`)
      : [`schematic ${name} is gone`],
  );
  return { summary: `${released.size} schematics`, problems };
}

/** The options' schema for each name and alias in a package's collection. */
function readSchemas(folder) {
  const { schematics: path } = readJson(folder, 'package.json');
  if (!path) return new Map();
  return new Map(
    Object.entries(readJson(folder, path).schematics).flatMap(
      ([name, { schema, aliases = [] }]) => {
        const options = schema ? readJson(dirname(join(folder, path)), schema) : {};
        return [name, ...aliases].map((key) => [key, { properties: {}, required: [], ...options }]);
      },
    ),
  );
}

function* compareSchemas(released, built) {
  for (const [name, was] of Object.entries(released.properties)) {
    const now = built.properties[name];
    if (!now) {
      yield `option ${name} is gone`;
      continue;
    }
    if (now.enum && !was.enum) yield `option ${name} is now limited to a list of values`;
    for (const key of ['type', 'enum']) {
      if (!was[key] || !now[key]) continue;
      for (const value of [was[key]].flat()) {
        if (![now[key]].flat().includes(value)) yield `option ${name} lost the ${key} "${value}"`;
      }
    }
    for (const key of ['default', '$default']) {
      if (key in was && !isDeepStrictEqual(was[key], now[key])) {
        const [from, to] = [was, now].map((option) => JSON.stringify(option[key]));
        yield `the ${key} of option ${name} changed from ${from} to ${to}`;
      }
    }
  }
  for (const name of built.required) {
    const option = built.properties[name] ?? {};
    if (!released.required.includes(name) && !('default' in option || '$default' in option)) {
      yield `option ${name} is now required`;
    }
  }
}
