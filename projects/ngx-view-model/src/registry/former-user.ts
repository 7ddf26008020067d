/** Which copies may be a former user's. A private state outlasts `evictAll`, and keeps its value. */
import { type Declaration, declarationsOf } from '../async/declaration';
import type { Task } from '../async/task';
import { canBeTaken, type Instance, instanceBehind, type Runtime } from '../core/instance/instance';

/** The states that have not loaded since `evictAll`, each with the load that was in flight then. */
const FORMER = /* @__PURE__ */ new WeakMap<Declaration, Task<unknown> | undefined>();
const EVICTIONS = /* @__PURE__ */ new WeakMap<Runtime, number>();

export function noteEvictAll(runtime: Runtime): void {
  EVICTIONS.set(runtime, countEvictAll(runtime) + 1);
  for (const declaration of declarationsOf(runtime).all.values()) {
    if (!sharedOwnerOf(declaration)) FORMER.set(declaration, declaration.state.loads.task);
  }
}

export function countEvictAll(runtime: Runtime): number {
  return EVICTIONS.get(runtime) ?? 0;
}

/** Call it when a whole value has been loaded or set. */
export function noteNewValue(declaration: Declaration): void {
  const { task } = declaration.state.loads;
  if (!task || task !== FORMER.get(declaration)) FORMER.delete(declaration);
}

export function isFormer(declaration: Declaration): boolean {
  const shared = sharedOwnerOf(declaration);
  return shared ? !canBeTaken(shared) : FORMER.has(declaration);
}

/** The shared instance that has the state, itself or through its private dependencies. */
function sharedOwnerOf({ state }: Declaration): Instance | undefined {
  let { instance } = state.owner();
  while (instance && !instance.scope) instance = instanceBehind(instance.parent);
  return instance;
}
