import type { Owner } from '../core/counting/owner';
import type { Runtime } from '../core/instance/instance';
import { isConstructing } from '../core/instance/nesting';

/** Each application's `eventsOf` listeners: the functions that move them to their current stream. */
const FOLLOWERS = /* @__PURE__ */ new WeakMap<Runtime, Set<() => void>>();

/** Returns a function that removes it. */
export function addFollower({ runtime }: Owner, catchUp: () => void): () => void {
  const followers = (runtime && FOLLOWERS.get(runtime)) ?? new Set();
  if (runtime) FOLLOWERS.set(runtime, followers.add(catchUp));
  return () => followers.delete(catchUp);
}

/** An event can come after a key has changed, and before any effect has noticed. */
export function catchUpFollowers({ runtime }: Owner): void {
  const followers = runtime && FOLLOWERS.get(runtime);
  // A follower might read the very ref whose instance is being constructed.
  if (followers?.size && !isConstructing()) for (const catchUp of followers) catchUp();
}
