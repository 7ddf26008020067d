import { startWhenReady } from '../hooks/start';
import type { Instance } from '../instance/instance';
import { assertNoCycle } from './acquire';
import { build, prepare, type Request } from './build';

/** Builds a successor and moves every ref's hold to it. If anything throws, nothing has changed. */
export function replace(old: Instance, request: Request): void {
  const { scope, identity } = request;
  const next = prepare(request);
  if (scope) next.args ??= old.args;
  build(next, request.options);

  const movable = [...old.holds].filter((hold) => hold.moveTo);
  try {
    for (const { holder } of movable) assertNoCycle(holder, next);
  } catch (error) {
    next.dispose();
    throw error;
  }
  next.keepAliveMs = old.keepAliveMs;
  if (scope && identity) scope.byId[identity.id] = next;
  for (const hold of movable) if (old.holds.has(hold)) hold.moveTo?.(next);
  if (next.holds.first) startWhenReady(next);
  else next.dispose();
}
