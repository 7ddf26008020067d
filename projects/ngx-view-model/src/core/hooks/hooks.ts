/** `'inactive'` is visible without focus; `'detached'` is unloaded or in the back/forward cache. */
export type AppState = 'active' | 'inactive' | 'hidden' | 'detached';

/** For a view model that has work to start. */
export interface OnInit {
  /** Runs once, in an injection context, before the first render that shows the view model. */
  onInit(): void;
}

/** For a view model that needs the page to be rendered. */
export interface OnFirstRender {
  /** Runs once after the first render. Browser only. */
  onFirstRender(): void;
}

/** For a view model that follows every render. */
export interface OnRender {
  /** Runs after each render of the application. Browser only. */
  onRender(): void;
}

/** For a view model that stops work while nobody sees it. */
export interface OnPause {
  /** Runs when no holder is visible any more. Alternates with `onResume`. */
  onPause(): void;
}

/** For a view model that takes up its work when it is seen again. */
export interface OnResume {
  /** Runs when a holder of a paused view model is visible again. */
  onResume(): void;
}

/** For a view model that follows the page's focus and visibility. */
export interface OnAppStateChange {
  /** Runs when the page gains or loses focus, is hidden or is unloaded. Browser only. */
  onAppStateChange(state: AppState): void;
}

/** For a view model that keeps data outside its async states. */
export interface OnInvalidate {
  /** Runs after `ViewModelRegistry.invalidate` has begun to reload its states, for data kept elsewhere. */
  onInvalidate(): void;
}

/** For a view model that has something to end. */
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
