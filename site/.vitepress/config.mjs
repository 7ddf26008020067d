import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';
import { miniSearch } from './search.mjs';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const { name, description } = JSON.parse(read('package.json'));

/** A page's own heading names it in the navigation. */
function itemOf(path) {
  const [, heading] = /^# (.*)$/m.exec(read(path));
  return { text: heading.replaceAll('`', ''), link: `/${path}` };
}

/** The README's table of the manual is the one list of its pages. Each row is a group. */
function sidebar() {
  const [, manual] = read('README.md').split('\n## Manual\n');
  return [...manual.matchAll(/^\| ([^|]+?) +\| (\[.*)\|$/gm)].map(([, purpose, links], row) => ({
    text: purpose[0].toUpperCase() + purpose.slice(1),
    // VitePress opens the group of the page that is shown.
    collapsed: row > 0,
    items: [...links.matchAll(/\]\(([^)]+\.md)\)/g)].map(([, path]) => itemOf(path)),
  }));
}

export default defineConfig({
  title: name,
  description,
  srcDir: 'pages',
  outDir: '../dist/site',
  // The tutorial sends its reader to their own development server.
  ignoreDeadLinks: 'localhostLinks',
  // Without this, a browser asks for a favicon that does not exist.
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // The links between pages are written for a repository's viewer.
    anchor: { slugify: (text) => slug(text) },
    config(markdown) {
      // Vue must not take Angular's `{{ }}` for its own.
      const render = markdown.renderer.rules.code_inline;
      markdown.renderer.rules.code_inline = (...args) =>
        render(...args).replace('<code', '<code v-pre');
    },
  },
  themeConfig: {
    nav: [
      { text: 'Tutorial', link: '/docs/tutorial.md' },
      { text: 'Error codes', link: '/docs/errors.md' },
      // TypeDoc's pages are not VitePress's, so its router must leave this link to the browser.
      { text: 'Reference', link: '/reference/index.html', target: '_self' },
    ],
    sidebar: sidebar(),
    search: { provider: 'local', options: { miniSearch } },
  },
});
