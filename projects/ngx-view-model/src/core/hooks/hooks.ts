/**
 * The state of the browser's page. An `'inactive'` page is visible but has no focus. A `'detached'`
 * page is unloaded or in the back/forward cache.
 */
export type AppState = 'active' | 'inactive' | 'hidden' | 'detached';

/** A hook for a view model that has work to start. */
export interface OnInit {
  /** Runs once, in an injection context, before the first render that shows the view model. */
  onInit(): void;
}

/** A hook for a view model that has to wait until the page is rendered. */
export interface OnFirstRender {
  /** Runs once after the first render, in the browser only. */
  onFirstRender(): void;
}

/** A hook for a view model that has work to do after every render. */
export interface OnRender {
  /** Runs after each render of the application, in the browser only. */
  onRender(): void;
}

/** A hook for a view model that stops its work while nobody sees it. */
export interface OnPause {
  /**
   * Runs when nothing that holds the view model is visible any more. Calls of `onPause` and
   * `onResume` alternate.
   */
  onPause(): void;
}

/** A hook for a view model that continues its work when it is seen again. */
export interface OnResume {
  /** Runs when a holder of a paused view model is visible again. */
  onResume(): void;
}

/** A hook for a view model that reacts to the page's focus and visibility. */
export interface OnAppStateChange {
  /** Runs when the page gains or loses focus, is hidden or is unloaded, in the browser only. */
  onAppStateChange(state: AppState): void;
}

/** A hook for a view model that keeps data outside its queries and other async states. */
export interface OnInvalidate {
  /**
   * Runs after `ViewModelRegistry.invalidate` has begun to reload the view model's async states.
   * Reload any other data here.
   */
  onInvalidate(): void;
}

/** A hook for a view model that has something to clean up. */
export interface OnDispose {
  /** Runs once when the view model ends. Its dependencies are still alive at that point. */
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
