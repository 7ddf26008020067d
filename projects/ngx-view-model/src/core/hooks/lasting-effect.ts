import { effect, type EffectRef, type Injector, untracked } from '@angular/core';
import { instanceBehind } from '../instance/instance';
import { onEnd } from '../instance/on-end';

/**
 * An effect that runs until the returned function is called. Angular stops a private instance's
 * effects with its component, though another view model may hold it for longer; this one goes on.
 */
export function lastingEffect(injector: Injector, run: () => void): () => void {
  const create = (where: Injector): EffectRef =>
    untracked(() => effect(run, { injector: where, manualCleanup: true }));
  let current = create(injector);
  let withdraw: (() => void) | undefined;

  let outermost = instanceBehind(injector);
  while (instanceBehind(outermost?.parent)) outermost = instanceBehind(outermost?.parent);
  if (outermost?.runtime && !outermost.scope) {
    const { holds, parent, runtime } = outermost;
    withdraw = onEnd(parent, () => {
      const isHeldByViewModel = [...holds].some(({ holder }) => instanceBehind(holder));
      if (!isHeldByViewModel || runtime.injector.destroyed) return;
      current.destroy();
      current = create(runtime.injector);
    });
  }
  return () => {
    withdraw?.();
    current.destroy();
  };
}
