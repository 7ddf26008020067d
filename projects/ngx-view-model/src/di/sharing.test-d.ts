import { expectTypeOf } from 'expect-type';
import {
  createViewModelHolder,
  injectExistingViewModel,
  injectViewModel,
  provideViewModel,
  Sharing,
  type ViewModelOptions,
  type ViewModelRef,
  type ViewModelType,
} from 'ngx-view-model';
import { resolveViewModel, routeParam } from 'ngx-view-model/router';
import { createViewModel } from 'ngx-view-model/testing';

class ByText {
  static readonly sharing = Sharing.keyed<string>();
  readonly text = '';
}
class ByNumber {
  static readonly sharing = Sharing.keyed<number>();
}
class ByPair {
  static readonly sharing = Sharing.keyed<readonly [string, number]>();
}
class Single {
  static readonly sharing = Sharing.singleton();
}
class Unrelated {
  static readonly sharing = 'with friends';
}

injectViewModel(ByText, { key: () => (Math.random() ? '7' : null) });
injectViewModel(ByPair, { key: () => ['a', 1] });
injectViewModel(Single, { key: 7 });
injectViewModel(Unrelated, { key: [7] });
provideViewModel(ByText, { key: routeParam('id') });
provideViewModel(ByNumber, { key: routeParam('id', Number) });
expectTypeOf(routeParam('id', Number)()).toEqualTypeOf<number | undefined>();

// @ts-expect-error The key is a string.
injectViewModel(ByText, { key: 7 });
// @ts-expect-error The key is a string.
injectViewModel(ByText, { key: () => 7, optional: true });
// @ts-expect-error The second part is a number.
injectViewModel(ByPair, { key: ['a', '1'] });
// @ts-expect-error A route's parameter is a string.
provideViewModel(ByNumber, { key: routeParam('id') });
// @ts-expect-error The key is a string.
injectExistingViewModel(ByText, { key: 7 });
// @ts-expect-error The key is a string.
createViewModelHolder().get(ByText, { key: 7 });
// @ts-expect-error The key is a string.
createViewModel(ByText, { key: 7 });
// @ts-expect-error The key is a string.
resolveViewModel(ByText, () => ({ key: 7 }));

expectTypeOf(injectViewModel(ByText)()).toEqualTypeOf<ByText>();
expectTypeOf(injectViewModel(ByText, { optional: false })()).toEqualTypeOf<ByText>();
expectTypeOf(injectViewModel(ByText, { optional: true })()).toEqualTypeOf<ByText | undefined>();
expectTypeOf(injectViewModel(ByText, { optional: Math.random() > 0.5 })()).toEqualTypeOf<
  ByText | undefined
>();

// Wrappers and explicit type arguments, which know nothing of a class's key.
expectTypeOf(injectViewModel<ByText>(ByText, { key: 'a' })).toEqualTypeOf<ViewModelRef<ByText>>();
expectTypeOf<ReturnType<typeof injectViewModel<ByText>>>().toEqualTypeOf<ViewModelRef<ByText>>();
export function wrap<T extends object>(type: ViewModelType<T>, options: ViewModelOptions<T>): T {
  return injectViewModel(type, options)();
}
export function wrapClass<Class extends ViewModelType>(type: Class): object {
  return injectViewModel(type, { key: 1 })();
}
