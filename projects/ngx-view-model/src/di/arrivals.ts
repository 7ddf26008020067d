import { signal, untracked, type WritableSignal } from '@angular/core';
import type { Runtime } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';

type Awaited = Map<ViewModelType, WritableSignal<boolean>>;

/** The classes that each application's readers are waiting for. */
const AWAITED = /* @__PURE__ */ new WeakMap<Runtime, Awaited>();

/** Makes the current reader run again once anybody has built an instance of the class. */
export function trackArrival(runtime: Runtime, type: ViewModelType): void {
  const awaited = AWAITED.get(runtime) ?? connect(runtime);
  const hasArrived = awaited.get(type) ?? signal(false);
  awaited.set(type, hasArrived);
  hasArrived();
}

function connect(runtime: Runtime): Awaited {
  const awaited: Awaited = new Map();
  AWAITED.set(runtime, awaited);
  runtime.observers.add((event, { type }) => {
    const hasArrived = event === 'create' && awaited.get(type);
    if (!hasArrived) return;
    awaited.delete(type);
    untracked(() => hasArrived.set(true));
  });
  return awaited;
}
