import { DestroyRef, Injector, untracked } from '@angular/core';
import type { ViewModelErrorContext } from '../../support/config';
import { currentInjector, type InjectorOption } from '../../support/context';
import { Instance } from '../instance/instance';
import { onEnd } from '../instance/on-end';
import { peek, report, type Runtime, RUNTIME } from './runtime';

/** The view model, component or service that a piece of state ends with. */
export class Owner {
  readonly #runtime: Runtime | null;
  readonly #lifetime: DestroyRef | null;

  /** With `Injector.NULL`, as in a plain unit test, the state never ends. */
  constructor(readonly injector: Injector) {
    this.#runtime = injector instanceof Instance ? injector.runtime : peek(injector, RUNTIME);
    this.#lifetime = peek(injector, DestroyRef);
  }

  get ended(): boolean {
    return this.injector !== Injector.NULL && (this.#lifetime?.destroyed ?? true);
  }

  /** Returns a function that withdraws the callback. */
  onEnd(callback: () => void): () => void {
    return this.injector === Injector.NULL ? (): void => undefined : onEnd(this.injector, callback);
  }

  report(error: unknown, kind: ViewModelErrorContext['kind']): void {
    const viewModel = this.injector instanceof Instance ? this.injector.value : undefined;
    untracked(() => {
      report(this.#runtime, this.injector, error, { kind, viewModel });
    });
  }
}

/** The owner of state that is created now: the given injector, the current one, or none. */
export function ownerOf(options: InjectorOption): Owner {
  return new Owner(options.injector ?? currentInjector() ?? Injector.NULL);
}
