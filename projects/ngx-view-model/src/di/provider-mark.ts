import { InjectionToken, type Injector } from '@angular/core';
import type { ViewModelType } from '../core/instance/options';

/**
 * A provider that may share its instance lists a second token beside the class. Under it is the
 * `FollowingProvider`, or `false` if the key is fixed. The map holds no instances.
 */
const MARKS = /* @__PURE__ */ new WeakMap<ViewModelType, InjectionToken<object | false>>();

export function markOf(type: ViewModelType): InjectionToken<object | false> {
  const mark = MARKS.get(type) ?? new InjectionToken<object | false>(type.name);
  MARKS.set(type, mark);
  return mark;
}

/** What the nearest such provider lists, or `null` if there is none. It builds no view model. */
export function nearestProvider(type: ViewModelType, injector: Injector): object | false | null {
  const mark = MARKS.get(type);
  return mark ? injector.get(mark, null) : null;
}
