import { TestBed } from '@angular/core/testing';
import { asyncState, createViewModelHolder, ViewModel } from 'ngx-view-model';

class Vm extends ViewModel {
  readonly data = asyncState<number>();
}

describe('state in a view model', () => {
  it('ends with it, and a cleanup added by a late promise runs at once', async () => {
    const holder = TestBed.runInInjectionContext(() => createViewModelHolder());
    const vm = holder.get(Vm);
    const cleanup = jest.fn();
    const late = Promise.resolve().then(() => {
      vm.addCleanup(cleanup);
      return cleanup.mock.calls.length;
    });
    const result = vm.data.load(() => late);
    holder.dispose();
    expect(await late).toBe(1);
    expect(await result).toEqual({ status: 'cancelled' });
    expect(vm.data.hasValue()).toBe(false);
  });
});
