import { TestBed } from '@angular/core/testing';
import { createViewModelHolder, type ViewModelOptions, type ViewModelType } from 'ngx-view-model';

/** Builds and starts a view model in the testing module. It ends with the test. */
export function createViewModel<T extends object>(
  type: ViewModelType<T>,
  options?: NoInfer<ViewModelOptions<T>>,
): T {
  return TestBed.runInInjectionContext(createViewModelHolder).get(type, options);
}
