/** Checks that go on for as long as an injector lives. Callers stand behind the `ngDevMode` guard. */
import { afterEveryRender, effect, type Injector, untracked } from '@angular/core';
import { warnOfUnfollowedOption } from '../../errors/warnings';
import { hasDrifted } from '../../support/drift';
import { getOptional } from '../../support/get-optional';
import type { Runtime } from '../instance/instance';
import { hasEnded, onEnd } from '../instance/on-end';
import type { ViewModelType } from '../instance/options';
import { RUNTIME } from './runtime';

type Check = (runtime: Runtime) => void;

/** Each application's checks, behind one render hook. */
const CHECKS = /* @__PURE__ */ new WeakMap<Runtime, Set<Check>>();

/** For a check of a key: a signal can change with no render, and an `@Input()` with no signal. */
export function checkOnChanges(injector: Injector, check: Check): void {
  const runtime = getOptional(injector, RUNTIME);
  if (!runtime || hasEnded(injector)) return;
  untracked(() => effect(() => run(check, runtime), { injector }));
  checkAfterRenders(injector, check);
}

/** Runs the check after each render, until the injector ends. What it throws is ignored. */
function checkAfterRenders(injector: Injector, check: Check): void {
  const runtime = getOptional(injector, RUNTIME);
  if (!runtime || runtime.injector.destroyed) return;
  const checks = CHECKS.get(runtime) ?? connect(runtime);
  checks.add(check);
  onEnd(injector, () => checks.delete(check));
}

/** Warns when a `key` or `args` function gives something new, though no signal of it has changed. */
export function warnIfNotFollowed(
  type: ViewModelType,
  option: 'key' | 'args',
  injector: Injector,
  readFollowed: () => unknown,
  readAfresh: () => unknown,
): void {
  checkAfterRenders(injector, (runtime) => {
    if (hasDrifted(readFollowed(), readAfresh)) warnOfUnfollowedOption(runtime, type, option);
  });
}

function connect(runtime: Runtime): Set<Check> {
  const checks = new Set<Check>();
  CHECKS.set(runtime, checks);
  const runAll = (): void => {
    for (const check of checks) run(check, runtime);
  };
  untracked(() => afterEveryRender(runAll, { injector: runtime.injector }));
  return checks;
}

function run(check: Check, runtime: Runtime): void {
  try {
    check(runtime);
  } catch {
    // The user's function has failed, and the next real read of it reports that.
  }
}
