// Checks that all that the released API reports name is in the current reports. It is looked for
// in the built declarations too, so that reports which are out of date hide nothing.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { compareDirectives } from './api-directives.mjs';
import { compareTypes, isInternal } from './api-types.mjs';
import { readJson, ROOT } from './release.mjs';
import { DIST, PACKAGE } from './workspace.mjs';

export function checkApi({ workspace }) {
  const reportsOf = (root, label) =>
    loadApi(declarationsOfReports(join(root, 'api'), join(workspace, 'reports', label)));
  const released = reportsOf(workspace, 'released');
  const current = [
    ['api/', reportsOf(ROOT, 'current')],
    ['dist/', loadApi(declarationsOfPackage())],
  ];
  const places = new Map();
  for (const [place, api] of current) {
    for (const loss of new Set(compareApis(released, api))) {
      places.set(loss, [...(places.get(loss) ?? []), place]);
    }
  }
  const count = [...released.entries.values()].reduce((sum, { size }) => sum + size, 0);
  return {
    summary: `${count} exports of ${released.entries.size} entry points`,
    problems: [...places].map(([loss, where]) => `${loss} (${where.join(', ')})`),
  };
}

/** Writes the code of each report to a declaration file, and gives the files by entry point. */
function declarationsOfReports(folder, target) {
  mkdirSync(target, { recursive: true });
  const files = new Map();
  for (const report of readdirSync(folder).filter((file) => file.endsWith('.api.md'))) {
    const name = posix.basename(report, '.api.md');
    const lines = readFileSync(join(folder, report), 'utf8').split(/\r?\n/);
    const code = lines.slice(lines.indexOf('```ts') + 1, lines.lastIndexOf('```'));
    const file = join(target, `${name}.d.ts`);
    // Without an export list, a declaration file exports its helper types as well.
    writeFileSync(file, [...code, 'export {};'].join('\n'));
    files.set(name === 'main' ? PACKAGE : `${PACKAGE}/${name}`, file);
  }
  return files;
}

function declarationsOfPackage() {
  return new Map(
    Object.entries(readJson(DIST, 'package.json').exports)
      .filter(([, { types }]) => types && existsSync(join(DIST, types)))
      .map(([entry, { types }]) => [posix.join(PACKAGE, entry), join(DIST, types)]),
  );
}

function loadApi(files) {
  const program = ts.createProgram([...files.values()], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    paths: Object.fromEntries([...files].map(([entry, file]) => [entry, [file]])),
  });
  const checker = program.getTypeChecker();
  const sources = new Map([...files].map(([entry, file]) => [entry, program.getSourceFile(file)]));
  const exportsOf = (source) =>
    new Map(
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(source))
        .map((symbol) => [symbol.name, symbol]),
    );
  return {
    checker,
    entries: new Map([...sources].map(([entry, source]) => [entry, exportsOf(source)])),
    declares: (symbol) =>
      symbol.declarations?.some((node) => [...sources.values()].includes(node.getSourceFile())),
  };
}

function* compareApis(released, current) {
  for (const [entry, exports] of released.entries) {
    if (!current.entries.has(entry)) {
      yield `entry point ${entry} is gone`;
      continue;
    }
    for (const [name, was] of exports) {
      const now = current.entries.get(entry).get(name);
      const losses = now ? compareExports(released, current, was, now) : [`${name} is gone`];
      for (const loss of losses) yield `${entry}: ${loss}`;
    }
  }
}

function* compareExports(released, current, releasedExport, currentExport) {
  const { name } = releasedExport;
  if (isInternal(name)) return;
  const was = meaningsOf(released.checker, releasedExport);
  const now = meaningsOf(current.checker, currentExport);
  for (const meaning of ['type', 'value']) {
    if (!was[meaning]) continue;
    if (now[meaning]) yield* compareTypes(released, current, was[meaning], now[meaning], name);
    else yield `${name} is no longer a ${meaning}`;
  }
  if (was.type && now.type) yield* compareDirectives(released, current, was.type, now.type, name);
}

/** A name can stand for a type, a value or both, as a class does. */
function meaningsOf(checker, exported) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const isValue =
    symbol.flags & ts.SymbolFlags.Value &&
    !exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
  return {
    type: symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : undefined,
    value: isValue ? checker.getTypeOfSymbol(symbol) : undefined,
  };
}
