import { TestBed } from '@angular/core/testing';
import {
  createViewModelHolder,
  type ViewModelClass,
  type ViewModelKey,
  type ViewModelOptions,
} from 'ngx-view-model';

/**
 * Creates and starts a view model in the testing module. The view model ends with the test.
 *
 * @example
 * ```ts
 * const vm = createViewModel(ProductVm, { key: 7 });
 * ```
 */
export function createViewModel<T extends object, K extends ViewModelKey = ViewModelKey>(
  type: ViewModelClass<T, K>,
  options?: NoInfer<ViewModelOptions<T, K>>,
): T {
  return TestBed.runInInjectionContext(createViewModelHolder).get(type, options);
}
