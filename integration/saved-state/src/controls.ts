/** The features of the router that a test can choose. */
export type Feature = 'inputs' | 'navigationApi' | 'scrolling' | 'transitions';

/** What a test sets on `window.controls` to steer the application. */
export interface Controls {
  /** Chooses the router's features, which are `['scrolling']` otherwise. Read at start. */
  features?: Feature[];
  /** Answers for the guard of every route. */
  guard?: () => boolean | Promise<boolean>;
  /** Runs as an application initializer. */
  initialize?: () => Promise<void>;
  /** Turns `keepScrollPosition` on. Read at start. */
  keepsScroll?: boolean;
  /** Keeps the application from being stable, as a slow request would. Read at start. */
  request?: Promise<void>;
}

export const controls: Controls = ((globalThis as { controls?: Controls }).controls ??= {});
