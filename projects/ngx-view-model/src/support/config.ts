import { InjectionToken, type Injector, type TemplateRef, type Type } from '@angular/core';
import { getOptional } from './get-optional';

/** What a slot shows: a template or a component class. */
export type StateView = TemplateRef<unknown> | Type<unknown>;

/** The views of `*vmState` for slots that a template leaves open. */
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
  /** A failed command is of kind `'load'`. */
  readonly kind: 'hook' | 'listener' | 'cleanup' | 'load';
  /** The instance concerned; `undefined` for state that was created outside a view model. */
  readonly viewModel: object | undefined;
}

/** The options of `provideViewModelConfig`. */
export interface ViewModelConfig {
  /** Logs every create, hold, release and dispose to the console. Read from the application's providers. */
  readonly logging?: boolean;
  /** Without it, every kind but `'load'` goes to Angular's `ErrorHandler`. */
  readonly onError?: (error: unknown, context: ViewModelErrorContext) => void;
  /** The views of `*vmState` for slots that a template leaves open. */
  readonly stateViews?: StateViews;
  /** Options for every query and command. A call's own options win, one by one. */
  readonly defaults?: {
    /** For `query` and `pagedQuery`. */
    readonly query?: {
      /** How many failures in a row to try again. */
      readonly retry?: number;
      /** Which failures `retry` applies to. */
      readonly retryIf?: (error: unknown) => boolean;
      /** The age from which a value is reloaded when its view model is back in use. */
      readonly staleMs?: number;
    };
    /** For `command`. */
    readonly command?: {
      /** What the owner's end does to running and queued calls. */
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
