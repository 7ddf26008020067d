// Every link of the manual must lead to a file that the package has too, and every page of docs/
// must be linked. The page of errors must have a heading for each code that the library raises, in
// order, and for no other.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const read = (path) => readFileSync(path, 'utf8');
const prose = (page) => read(page).replace(/^```.*?^```/gms, '');
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const rootPages = [
  'README.md',
  'llms.txt',
  ...['CHANGELOG.md', 'CONTRIBUTING.md'].filter((page) => existsSync(page)),
];
const pages = readdirSync('docs', { withFileTypes: true })
  .filter((entry) => entry.isFile() && entry.name.endsWith('.md'))
  .map(({ name }) => `docs/${name}`);
const faults = [];
const linked = new Set();
for (const page of [...rootPages, ...pages]) {
  for (const [, link] of prose(page).matchAll(/\]\(([^)]+)\)/g)) {
    if (/^https?:/.test(link)) continue;
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    // A person does not find a page through llms.txt.
    if (target !== page && page !== 'llms.txt') linked.add(target);
    const exists = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
    if (!exists) faults.push(`${page}: the link to ${link} is dead`);
    const isPacked = rootPages.includes(target) || target.startsWith('docs/');
    if (!isPacked) faults.push(`${page}: the package does not have ${link}`);
  }
}
faults.push(...pages.filter((page) => !linked.has(page)).map((page) => `Nothing links to ${page}`));

const LIBRARY = 'projects/ngx-view-model';
const CODE = /NVM0(\d{3})|\b(?:_?coded|aboutItem)\(\s*(\d{3})|warnOnce\([^,]+,[^,]+,\s*(\d{3})/g;
const raised = readdirSync(LIBRARY, { recursive: true })
  .filter((file) => /\.c?ts$/.test(file) && !/\.spec\.ts$/.test(file))
  .flatMap((file) => [...read(join(LIBRARY, file)).matchAll(CODE)])
  .map((match) => `NVM0${match.slice(1).find(Boolean)}`);
const explained = [...prose('docs/errors.md').matchAll(/^## (NVM\d+)$/gm)].map(([, code]) => code);

assert.deepEqual(faults, []);
assert.deepEqual(explained, [...new Set(raised)].sort());
console.log(`${pages.length} pages are linked, and ${explained.length} codes are explained.`);
