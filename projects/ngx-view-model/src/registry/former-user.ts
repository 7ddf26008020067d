/** Which copies may be a former user's. A private state outlasts `evictAll`, and keeps its value. */
import { type Declaration, declarationsOf } from '../async/declaration';
import type { Task } from '../async/task';
import type { Owner } from '../core/counting/owner';
import { canBeTaken, type Instance, instanceBehind, type Runtime } from '../core/instance/instance';

/** The states that have not loaded since `evictAll`, each with the load that was in flight then. */
const FORMER = /* @__PURE__ */ new WeakMap<Declaration, Task<unknown> | undefined>();
const EVICTIONS = /* @__PURE__ */ new WeakMap<Runtime, number>();

export function noteEvictAll(runtime: Runtime): void {
  EVICTIONS.set(runtime, countEvictAll(runtime) + 1);
  for (const declaration of declarationsOf(runtime).all.values()) {
    const { state } = declaration;
    if (!sharedInstanceOf(state.owner())) FORMER.set(declaration, state.loads.task);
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
  const shared = sharedInstanceOf(declaration.state.owner());
  return shared ? !canBeTaken(shared) : FORMER.has(declaration);
}

/** Whether an owner has ended, or is kept by no more than a fixed holder or a call that is finishing. */
export function hasLeft(owner: Owner): boolean {
  const shared = sharedInstanceOf(owner);
  return owner.ended || (!!shared && !canBeTaken(shared));
}

/** The owner if it is shared, or else the shared instance that has it as a private dependency. */
function sharedInstanceOf({ instance }: Owner): Instance | undefined {
  while (instance && !instance.scope) instance = instanceBehind(instance.parent);
  return instance;
}
