// Fails if the code blocks of docs/tutorial.md differ from the files in tutorial/. With --update it
// writes the files into them. Under the heading `## 3. …`, a block whose first line is the comment
// `// src/app/app.ts` shows tutorial/3-…/src/app/app.ts. Every file must be shown once.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const PAGE = 'docs/tutorial.md';
const HEADING_OR_BLOCK = /^## ([^\n]*)|^```(\w*)\n(.*?)^```/gms;

const steps = readdirSync('tutorial');
const unshown = new Set(
  readdirSync('tutorial', { recursive: true })
    .map((path) => `tutorial/${path.replaceAll('\\', '/')}`)
    .filter((file) => statSync(file).isFile()),
);
const update = process.argv.includes('--update');
const problems = [];
let step;

const page = readFileSync(PAGE, 'utf8').replace(
  HEADING_OR_BLOCK,
  (match, heading, language, code) => {
    if (heading !== undefined) {
      step = steps.find((name) => parseInt(name) === parseInt(heading));
      return match;
    }
    if (language === 'sh') return match;

    const [comment] = code.split('\n');
    const path = /^\/[/*] (\S+)/.exec(comment)?.[1];
    const file = `tutorial/${step}/${path}`;
    if (!unshown.delete(file)) {
      problems.push(`The block "${comment}" names no file of its step, or repeats one.`);
      return match;
    }
    const block = `\`\`\`${language}\n${comment}\n${readFileSync(file, 'utf8')}\`\`\``;
    if (block !== match && !update) {
      problems.push(`${file} differs from its block. Run: node scripts/tutorial.mjs --update`);
    }
    return block;
  },
);
for (const file of unshown) problems.push(`${file} has no block.`);

if (problems.length) {
  for (const problem of problems) console.error(`${PAGE}: ${problem}`);
  process.exit(1);
}
if (update) writeFileSync(PAGE, page);
console.log(`${PAGE} matches tutorial/.`);
