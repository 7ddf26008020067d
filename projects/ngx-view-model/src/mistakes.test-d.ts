// These are a newcomer's most likely mistakes. Each call is laid out so that the error must be
// reported on the line that is wrong, and the correct call follows it.
import { signal } from '@angular/core';
import {
  command,
  injectArgs,
  injectViewModel,
  pagedQuery,
  provideViewModel,
  query,
  Sharing,
} from 'ngx-view-model';
import { routeParam } from 'ngx-view-model/router';

class BookVm {
  static readonly sharing = Sharing.keyed<number>();
  readonly title = query({ loader: async () => 'Emma' });
  readonly rename = command(async (title: string) => title);
}

class ShelfVm {
  readonly args = injectArgs<{ shelf: number; label: string }>();
}

// 1. The key has the wrong type.
provideViewModel(BookVm, {
  // @ts-expect-error A route's parameter is a string, and the class's key is a number.
  key: routeParam('id'),
});
provideViewModel(BookVm, { key: routeParam('id', Number) });

// 2. The loader is missing, or has the name that another library gives it.
const search = signal('');
const findTitles = async (text: string): Promise<string[]> => [text];
// @ts-expect-error A query needs a `loader`.
query({ params: search });
query({
  params: search,
  // @ts-expect-error The option is called `loader`.
  queryFn: findTitles,
});
pagedQuery({
  first: 0,
  params: search,
  // @ts-expect-error The option is called `loader`.
  load: async () => ['Emma'],
  items: () => ['Emma'],
  next: () => undefined,
});
query({ params: search, loader: findTitles });

// 3. A ref is used without being called.
const vm = injectViewModel(BookVm);
declare function show(book: BookVm): void;
// @ts-expect-error `title` belongs to the view model, which `vm()` returns.
vm.title.value();
// @ts-expect-error The function takes the view model, which `vm()` returns.
show(vm);
show(vm());

// 4. A command gets the wrong argument.
void vm().rename(
  // @ts-expect-error The command's input is a string.
  7,
);
// @ts-expect-error The command needs its input.
void vm().rename();
void vm().rename('Persuasion');

// 5. An argument is missing from `args`. Leaving out the whole option has to compile, because the
// instance may already exist. If it does not, `injectArgs` throws NVM0104.
provideViewModel(ShelfVm, {
  // @ts-expect-error The view model also needs a `label`.
  args: { shelf: 1 },
});
provideViewModel(ShelfVm, { args: { shelf: 1, label: 'Novels' } });
