import { ErrorHandler, type Injector } from '@angular/core';
import { CONFIG, type ViewModelErrorContext } from '../../support/config';
import { guard } from '../../support/guard';
import { peek } from '../../support/peek';
import type { Instance, Runtime } from './instance';

/** Hands an error to `onError` or the `ErrorHandler`. It never throws, so teardown goes on. */
export function report(
  runtime: Runtime | null,
  injector: Injector,
  error: unknown,
  context: ViewModelErrorContext,
): void {
  try {
    const onError = peek(injector, CONFIG)?.onError ?? runtime?.config?.onError;
    if (onError) {
      onError(error, context);
    } else if (context.kind !== 'load') {
      const handler = peek(injector, ErrorHandler) ?? runtime?.errorHandler ?? new ErrorHandler();
      handler.handleError(error);
    }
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
    report(instance.runtime, instance.parent, error, { kind, viewModel: instance.value });
  });
}
