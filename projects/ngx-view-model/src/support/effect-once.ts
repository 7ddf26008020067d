import { effect, type Injector, untracked } from '@angular/core';

/** Runs untracked, when the injector's effects next do. It can be called in a reactive context. */
export function effectOnce(injector: Injector, run: () => void): void {
  untracked(() => {
    const once = effect(
      () => {
        once.destroy();
        untracked(run);
      },
      { injector },
    );
  });
}
