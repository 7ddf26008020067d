/** `'inactive'` is visible without focus; `'detached'` is unloaded or in the back/forward cache. */
export type AppState = 'active' | 'inactive' | 'hidden' | 'detached';

export interface OnInit {
  /** Runs once, in an injection context, before the first render that shows the view model. */
  onInit(): void;
}

export interface OnFirstRender {
  /** Runs once after the first render. Browser only. */
  onFirstRender(): void;
}

export interface OnRender {
  /** Runs after each render of the application. Browser only. */
  onRender(): void;
}

export interface OnPause {
  /** Runs when no holder is visible any more. Alternates with `onResume`. */
  onPause(): void;
}

export interface OnResume {
  /** Runs when a holder of a paused view model is visible again. */
  onResume(): void;
}

export interface OnAppStateChange {
  /** Runs when the page gains or loses focus, is hidden or is unloaded. Browser only. */
  onAppStateChange(state: AppState): void;
}

export interface OnInvalidate {
  /** Runs after `ViewModelRegistry.invalidate` has begun to reload its states, for data kept elsewhere. */
  onInvalidate(): void;
}

export interface OnDispose {
  /** Runs once, at the end, while the view model's dependencies still live. */
  onDispose(): void;
}

export type Hooks = Partial<
  OnInit &
    OnFirstRender &
    OnRender &
    OnPause &
    OnResume &
    OnAppStateChange &
    OnInvalidate &
    OnDispose & { ngOnDestroy(): void }
>;
