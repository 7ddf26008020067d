import { ErrorHandler, type Injector } from '@angular/core';
import { warnOfBug } from '../../errors/warnings';
import { CONFIG, type ViewModelConfig, type ViewModelErrorContext } from '../../support/config';
import { guard } from '../../support/guard';
import { getOptional } from '../../support/get-optional';
import type { Instance, Runtime } from './instance';

/** Where the errors of one injector go. */
export interface Handlers {
  readonly onError: ViewModelConfig['onError'];
  readonly errorHandler: ErrorHandler | null | undefined;
}

export function handlersOf(runtime: Runtime | null, injector: Injector): Handlers {
  return {
    onError: getOptional(injector, CONFIG)?.onError ?? runtime?.config?.onError,
    errorHandler: getOptional(injector, ErrorHandler) ?? runtime?.errorHandler,
  };
}

/**
 * Hands an error to `onError` or the `ErrorHandler`. It never throws, so teardown goes on.
 *
 * @param isUnseen No view can show it. A failed load is otherwise left to the view of its state.
 */
export function report(
  { onError, errorHandler }: Handlers,
  error: unknown,
  context: ViewModelErrorContext,
  isUnseen = context.kind !== 'load',
): void {
  try {
    if (onError) onError(error, context);
    else if (isUnseen) (errorHandler ?? new ErrorHandler()).handleError(error);
    else if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfBug(error, context.viewModel);
  } catch (failure) {
    console.error(failure);
  }
}

/** Runs a view model's code untracked, and reports what it throws or rejects with. */
export function guardIn(
  instance: Instance,
  kind: ViewModelErrorContext['kind'],
  run: () => unknown,
): void {
  guard(run, (error) => {
    const handlers = handlersOf(instance.runtime, instance.parent);
    report(handlers, error, { kind, viewModel: instance.value });
  });
}
