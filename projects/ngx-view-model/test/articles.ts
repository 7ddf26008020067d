import {
  createViewModelHolder,
  entityType,
  injectEntities,
  query,
  type QueryOptions,
  type ViewModelOptions,
} from 'ngx-view-model';
import { manual } from './manual-work';
import { child } from './support';

export interface Author {
  readonly name: string;
  readonly isFollowed?: boolean;
}

export interface Article {
  readonly slug: string;
  readonly likes: number;
  readonly author?: Author;
}

export const ARTICLE = entityType((it: Article) => it.slug);
export const AUTHOR = entityType((it: Author) => it.name);

export const article = (slug: string, likes = 0): Article => Object.freeze({ slug, likes });
export const like = (it: Article): Article => ({ ...it, likes: it.likes + 1 });
export const articles = () => injectEntities(ARTICLE, { injector: child() });

/** A held view model with one query, whose loads answer when the test says so. */
export function queryVm<T>(
  options: Omit<QueryOptions<T, unknown>, 'loader'>,
  sharing: ViewModelOptions = {},
) {
  const loads = manual<unknown, T>();
  class Vm {
    readonly state = query({ loader: loads.work, ...options });
  }
  const injector = child();
  let holder = createViewModelHolder({ injector });
  const take = () => {
    holder = createViewModelHolder({ injector });
    return holder.get(Vm, sharing as ViewModelOptions<Vm>).state;
  };
  const state = take();
  return {
    Vm,
    state,
    take,
    loads: loads.calls,
    leave: () => holder.dispose(),
    answer: (value: T) => loads.calls.at(-1)!.resolve(value),
    /** Each article as its slug and its likes, such as `a1 b0`. */
    text: () => textOf(state.value() as Article | Article[] | undefined),
  };
}

export function textOf(value: Article | Article[] | undefined): string {
  return [value ?? []]
    .flat()
    .map(({ slug, likes }) => slug + likes)
    .join(' ');
}

/** A query of one article or a list of them. With a value, it has answered. */
export async function showing(value?: Article | Article[], sharing?: ViewModelOptions) {
  const it = queryVm<Article | Article[]>({ contains: (all) => [ARTICLE.in(all)] }, sharing);
  if (value) await it.answer(value);
  return it;
}
