import { DestroyRef, Injector, untracked } from '@angular/core';
import type { ViewModelErrorContext } from '../../support/config';
import { currentInjector, type InjectorOption } from '../../support/context';
import { getOptional } from '../../support/get-optional';
import { type Instance, instanceBehind, type Runtime } from '../instance/instance';
import { onEnd } from '../instance/on-end';
import { handlersOf, report } from '../instance/report';
import { RUNTIME } from './runtime';

/** The view model, component or service that a piece of state ends with. */
export class Owner {
  /** Present if it is a view model. */
  readonly instance: Instance | undefined;
  readonly runtime: Runtime | null;
  readonly #lifetime: DestroyRef | null;

  /**
   * @param injector With `Injector.NULL`, as in a plain unit test, the state never ends.
   * @param isAwaited Whether the application is unstable while the state loads.
   */
  constructor(
    readonly injector: Injector,
    readonly isAwaited = true,
  ) {
    this.instance = instanceBehind(injector);
    this.runtime = this.instance?.runtime ?? getOptional(injector, RUNTIME);
    this.#lifetime = getOptional(injector, DestroyRef);
  }

  get ended(): boolean {
    return this.injector !== Injector.NULL && (this.#lifetime?.destroyed ?? true);
  }

  /** Returns a function that withdraws the callback. */
  onEnd(callback: () => void): () => void {
    return this.injector === Injector.NULL ? (): void => undefined : onEnd(this.injector, callback);
  }

  report(error: unknown, kind: ViewModelErrorContext['kind']): void {
    untracked(() => {
      const context = { kind, viewModel: this.instance?.value };
      report(handlersOf(this.runtime, this.injector), error, context);
    });
  }
}

/** The owner of state that is created now: the given injector, the current one, or none. */
export function ownerOf(options: InjectorOption): Owner {
  return new Owner(options.injector ?? currentInjector() ?? Injector.NULL);
}
