/** Words that readers search for, under the section that answers them. */
const KEYWORDS = {
  'activity.html#treat-a-screen-as-one-thing': 'activityOf',
  'activity.html#the-whole-application': 'global loading indicator activityOf',
  'editing.html#edit-loaded-data-in-a-form': 'draftOf validation',
  'entities.html#change-every-copy-of-a-thing': 'injectEntities entityType',
  'invalidating.html#keep-data-fresh-after-a-write': 'cache refetch',
  'loading.html#load-data': 'query loading fetch',
  'numbered-pages.html#show-a-list-in-numbered-pages': 'pagination',
  'optimistic.html#show-a-change-before-the-server-has-answered': 'optimistic rollback',
  'paging.html#load-a-long-list-in-pages':
    'pagination infinite scroll pagedQuery PagedQueryOptions',
  'signing-in.html#sign-in-and-handle-a-401': 'login log in authentication',
  'signing-out.html#sign-out': 'logout log out',
  'signing-out.html#loaded-data': 'clear cache',
  'tools.html#generators': 'ng generate schematics',
  'url-signal.html#keep-a-filter-in-the-url': 'query string urlSignal',
};

export const miniSearch = {
  options: {
    fields: ['title', 'titles', 'text', 'keywords'],
    // Only the build calls this, when it makes the index.
    extractField: (section, field) =>
      field === 'keywords' ? KEYWORDS[section.id.replace('/docs/', '')] : section[field],
  },
  searchOptions: {
    boost: { keywords: 12, title: 4, text: 2, titles: 1 },
    // VitePress sends this function to the browser as text, so it can use nothing from this file.
    boostDocument(id, term) {
      if (id.endsWith(`/errors.html#${term}`)) return 10;
      return /\/(CHANGELOG|CONTRIBUTING|architecture|errors)\.html/.test(id) ? 0.25 : 1;
    },
  },
};
