import { expectTypeOf } from 'expect-type';
import {
  type AsyncState,
  asyncState,
  type Entities,
  entityType,
  type EntityType,
  injectEntities,
  pagedQuery,
  query,
} from 'ngx-view-model';
import { type Observable, of } from 'rxjs';

interface Author {
  readonly id: number;
}
interface Article {
  readonly slug: string;
  readonly likes: number;
  readonly author: Author | null;
}
declare const fetchArticle: () => Observable<Article>;
declare const fetchFeed: (page: number) => Observable<{ readonly articles: readonly Article[] }>;

const ARTICLE = entityType((article: Article) => article.slug);
const AUTHOR = entityType((author: Author) => author.id);
expectTypeOf(ARTICLE).toEqualTypeOf<EntityType<Article, string>>();
// @ts-expect-error An id is a string or a number.
entityType((article: Article) => article.author);

const articles = injectEntities(ARTICLE);
expectTypeOf(articles).toEqualTypeOf<Entities<Article, string>>();
expectTypeOf(articles.find('a')).toEqualTypeOf<Article | undefined>();
expectTypeOf(articles.invalidate()).toEqualTypeOf<Promise<void>>();
// @ts-expect-error An author's id is a number.
injectEntities(AUTHOR).find('1');

articles.update('a', (article) => {
  expectTypeOf(article).toEqualTypeOf<Article>();
  return null;
});
// @ts-expect-error A change gives a whole entity.
articles.update('a', () => ({ likes: 1 }));
// @ts-expect-error A change that gives nothing does not remove.
articles.update('a', () => undefined);

const saving = articles.optimistic(
  'a',
  (article) => ({ ...article, likes: article.likes + 1 }),
  () => of({ total: 1 }),
  { commit: (article, { total }) => ({ ...article, likes: total }) },
);
expectTypeOf(saving).toEqualTypeOf<Promise<{ total: number }>>();

const detail = query({
  loader: fetchArticle,
  contains: (article) => [ARTICLE.in(article), AUTHOR.in(article.author), ARTICLE.in(undefined)],
  initial: articles.find('a'),
});
expectTypeOf(detail).toEqualTypeOf<AsyncState<Article>>();

pagedQuery({
  first: 0,
  loader: (page) => fetchFeed(page),
  items: (feed) => feed.articles,
  next: (_, page) => page + 1,
  contains: (rows) => [ARTICLE.in(rows), AUTHOR.in(rows.map(({ author }) => author))],
});

asyncState<Article | null>({
  contains: (article) => {
    expectTypeOf(article).toEqualTypeOf<Article>();
    // @ts-expect-error An article is no author.
    return [AUTHOR.in(article)];
  },
});
// @ts-expect-error Each object is named through its type.
asyncState<Article[]>({ contains: (rows) => rows });
