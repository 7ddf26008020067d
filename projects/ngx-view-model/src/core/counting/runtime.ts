import {
  afterNextRender,
  DestroyRef,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  InjectionToken,
  type Injector,
  type ProviderToken,
} from '@angular/core';
import { Chain, type Link } from '../../support/chain';
import { CONFIG, type ViewModelErrorContext } from '../../support/config';
import type { _Internals, _LifetimeObserver, _LiveInstance } from '../instance/internals';
import type { ViewModelType } from '../instance/options';
import { Scope, SCOPE_TOKENS } from './scope';

interface Member extends _LiveInstance, Link<Member> {
  dispose(): void;
}

/** Work that waits for the next render. Asking twice runs it once. */
export interface RenderTask {
  afterRender(): void;
}

/** Everything that the view models of one application, request or test have in common. */
export class Runtime implements _Internals {
  readonly injector = inject(EnvironmentInjector);
  readonly live = new Chain<Member>();
  readonly observers = new Set<_LifetimeObserver>(inject(OBSERVERS, { optional: true }));
  readonly overrides: _Internals['overrides'] = new Map();
  isOnScreen: _Internals['isOnScreen'];
  onScreenChange: _Internals['onScreenChange'];
  // Both are read now, because a destroyed injector gives nothing and disposal reports errors.
  readonly config = peek(this.injector, CONFIG);
  readonly errorHandler = peek(this.injector, ErrorHandler);
  readonly #scopes = new Map<ViewModelType, Scope>();
  readonly #tasks = new Set<RenderTask>();

  constructor() {
    // Child injectors are not destroyed with the application, but their view models must be.
    inject(DestroyRef).onDestroy(() => {
      for (const instance of this.live) instance.dispose();
    });
  }

  /** The nearest scope that lists the class, else the application's. */
  scopeOf(type: ViewModelType, holder: Injector): Scope {
    const token = SCOPE_TOKENS.get(type);
    let scope = (token && holder.get(token, null)) ?? this.#scopes.get(type);
    if (!scope) this.#scopes.set(type, (scope = new Scope(this.injector)));
    return scope;
  }

  emit(event: Parameters<_LifetimeObserver>[0], instance: _LiveInstance): void {
    if (this.observers.size) for (const observer of this.observers) observer(event, instance);
  }

  schedule(task: RenderTask): void {
    const tasks = this.#tasks;
    if (this.injector.destroyed) return;
    if (!tasks.size) {
      afterNextRender(
        () => {
          // Tasks added on the way run too, so a chain of dependencies ends in one render.
          for (const next of tasks) {
            next.afterRender();
            tasks.delete(next);
          }
        },
        { injector: this.injector },
      );
    }
    tasks.add(task);
  }
}

export const RUNTIME = /* @__PURE__ */ new InjectionToken<Runtime>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelRuntime' : '',
  { factory: (): Runtime => new Runtime() },
);

/** The link to the `router`, `testing` and `devtools` entry points. Not for applications. */
export const _INTERNALS: InjectionToken<_Internals> = RUNTIME;

/** Observers that are there from the first instance on. */
export const OBSERVERS = /* @__PURE__ */ new InjectionToken<_LifetimeObserver[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelObservers' : '',
);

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

/** Gives `null` also when the injector is destroyed, or is still building that very token. */
export function peek<T>(injector: Injector, token: ProviderToken<T>): T | null {
  try {
    return injector.get(token, null);
  } catch {
    return null;
  }
}
