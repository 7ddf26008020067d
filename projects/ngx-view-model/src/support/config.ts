import { InjectionToken, type Injector, type TemplateRef, type Type } from '@angular/core';
import { getOptional } from './get-optional';

/** A view for one status of `*vmState`: a template or a component class. */
export type StateView = TemplateRef<unknown> | Type<unknown>;

/** The default views of `*vmState`, used where a template names no view for a status. */
export interface StateViews {
  /** Shown before the first load, if there is no value. */
  readonly initial?: StateView;
  /** Shown during a load, if there is no earlier value to keep. */
  readonly loading?: StateView;
  /** Shown for an empty value. */
  readonly empty?: StateView;
  /** Shown for a failure. A component can take the inputs `error`, `retry` and `canRetry`. */
  readonly error?: StateView;
  /** A view for each custom status. */
  readonly custom?: Readonly<Record<string, StateView | undefined>>;
}

/** Where an error given to `onError` came from. */
export interface ViewModelErrorContext {
  /** What failed. A failed command counts as `'load'`. */
  readonly kind: 'hook' | 'listener' | 'cleanup' | 'load';
  /** The view model that failed, or `undefined` for state created outside a view model. */
  readonly viewModel: object | undefined;
}

/** The options of `provideViewModelConfig`. */
export interface ViewModelConfig {
  /**
   * Logs to the console whenever an instance is created, held, released or disposed of. This option
   * works only in the application's providers.
   */
  readonly logging?: boolean;
  /**
   * Receives the errors of hooks, listeners, cleanups and loads. Without `onError`, errors of every
   * kind but `'load'` go to Angular's `ErrorHandler`.
   */
  readonly onError?: (error: unknown, context: ViewModelErrorContext) => void;
  /** The default views of `*vmState`, used where a template names no view for a status. */
  readonly stateViews?: StateViews;
  /**
   * Default options for every query and command. An option that you pass to a query or a command
   * overrides only the default of the same name.
   */
  readonly defaults?: {
    /** The defaults of `query` and `pagedQuery`. */
    readonly query?: {
      /** How many times in a row a failed load is tried again. */
      readonly retry?: number;
      /** Decides whether a failure is tried again. By default, every failure is. */
      readonly retryIf?: (error: unknown) => boolean;
      /** A value older than this is reloaded when its view model comes back into use. */
      readonly staleMs?: number;
    };
    /** The defaults of `command`. */
    readonly command?: {
      /**
       * Whether running and queued calls are cancelled or finish when the view model, component or
       * service that created the command ends.
       */
      readonly whenDisposed?: 'cancel' | 'finish';
    };
  };
}

export const CONFIG = /* @__PURE__ */ new InjectionToken<ViewModelConfig>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelConfig' : '',
);

export function defaultsOf(injector: Injector): ViewModelConfig['defaults'] {
  return getOptional(injector, CONFIG)?.defaults;
}
