/**
 * Angular 22 forbids creating a resource inside another's `params`. A ref that is first read there
 * fails, if its class has a resource. These functions build the instance elsewhere, after which the
 * `params` run again.
 */
import { isSignal, untracked, VERSION } from '@angular/core';
import type { ViewModelType } from '../core/instance/options';
import { builtInParams } from '../errors/lifetime-errors';

/** For each such failure, the read that has to be repeated. An entry goes with its error. */
const BLOCKED_READS = /* @__PURE__ */ new WeakMap<object, () => void>();

/** Gives the error for the resource to show until the read has been repeated. */
export function blockedByParams(type: ViewModelType, cause: unknown, read: () => void): Error {
  const error = builtInParams(type, cause);
  BLOCKED_READS.set(error, read);
  return error;
}

/**
 * A view model that a template has just built is read by that template before any effect can run.
 * So the `params` of its resources are tried now, and the reads that they block are repeated.
 */
export function unblockResourcesOf(viewModel: object | undefined): void {
  if (VERSION.major === '21') return;
  for (const field of Object.values(viewModel ?? {})) {
    const { error, destroy } = Object(field) as { error?: unknown; destroy?: unknown };
    if (typeof destroy !== 'function' || !isSignal(error)) continue;
    // Each round gets one further ref past the failure.
    while (repeatBlockedRead(error));
  }
}

function repeatBlockedRead(readError: () => unknown): boolean {
  try {
    const error = untracked(readError) as object;
    const read = BLOCKED_READS.get(error);
    BLOCKED_READS.delete(error);
    read?.();
    return !!read;
  } catch {
    // Whoever reads the resource gets this error too.
    return false;
  }
}
