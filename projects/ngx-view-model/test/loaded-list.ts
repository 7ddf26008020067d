import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  optimistic,
  type OptimisticOptions,
  query,
  type QueryOptions,
  type ViewModelOptions,
  ViewModelRegistry,
} from 'ngx-view-model';
import { manual } from './manual-work';
import { child } from './support';

export const add = (item: string) => (list: string[]) => [...list, item];

export function setPageVisibility(state: DocumentVisibilityState): void {
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
  document.dispatchEvent(new Event('visibilitychange'));
}

/** A view model with one query, whose loads and writes answer when the test says so. */
export function listVm(
  options: Partial<QueryOptions<string[], unknown>> = {},
  sharing: ViewModelOptions = {},
) {
  const [loads, writes] = [manual<unknown, string[]>(), manual<string, string>()];
  const params = signal<unknown>('a');
  class Vm {
    readonly list = query({ params, loader: loads.work, ...options });
  }
  let holder = createViewModelHolder({ injector: child() });
  const take = () => {
    holder = createViewModelHolder({ injector: child() });
    return holder.get(Vm, sharing as ViewModelOptions<Vm>).list;
  };
  const list = take();
  return {
    Vm,
    list,
    params,
    take,
    loads: loads.calls,
    writes: writes.calls,
    leave: () => holder.dispose(),
    answer: (...rows: string[]) => loads.calls.at(-1)!.resolve(rows),
    shown: () => list.value()?.join(''),
    invalidate: () => TestBed.inject(ViewModelRegistry).invalidate(Vm),
    save: (item: string, more?: OptimisticOptions<string[], string>, change = add(item)) =>
      optimistic(list, change, (abort) => writes.work(item, abort), more).catch(String),
  };
}

/** The same, once it shows the row `x`. */
export async function loadedList(...setUp: Parameters<typeof listVm>) {
  const it = listVm(...setUp);
  await it.answer('x');
  return it;
}
