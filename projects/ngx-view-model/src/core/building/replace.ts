import { assertNoCycle } from '../counting/cycles';
import { end } from '../counting/holds';
import { start } from '../hooks/start';
import type { Instance } from '../instance/instance';
import { build, prepare } from './build';
import type { Request } from './request';

/** Builds a successor and moves every ref's hold to it. If anything throws, nothing has changed. */
export function replace(old: Instance, request: Request): void {
  const { scope, identity } = request;
  const next = prepare(request);
  if (scope) next.args ??= old.args;
  build(next, request.blueprint);

  const movable = [...old.holds].filter((hold) => hold.moveTo);
  try {
    for (const { holder } of movable) assertNoCycle(holder, next);
  } catch (error) {
    end(next);
    throw error;
  }
  next.keepAliveMs = old.keepAliveMs;
  if (scope && identity) scope.byId[identity.id] = next;
  for (const hold of movable) if (old.holds.has(hold)) hold.moveTo?.(next);
  if (next.holds.size) start(next);
  else end(next);
}
