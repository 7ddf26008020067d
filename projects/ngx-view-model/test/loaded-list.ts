import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  optimistic,
  type OptimisticOptions,
  type QueryOptions,
  type ViewModelOptions,
  ViewModelRegistry,
} from 'ngx-view-model';
import { queryVm } from './articles';
import { manual } from './manual-work';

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
  const writes = manual<string, string>();
  const params = signal<unknown>('a');
  const {
    Vm,
    state: list,
    take,
    loads,
    leave,
    answer,
  } = queryVm<string[]>({ params, ...options }, sharing);
  return {
    Vm,
    list,
    params,
    take,
    loads,
    writes: writes.calls,
    leave,
    answer: (...rows: string[]) => answer(rows),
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
