import { isPlatformServer } from '@angular/common';
import {
  afterEveryRender,
  ApplicationRef,
  DOCUMENT,
  inject,
  Injectable,
  PLATFORM_ID,
  untracked,
} from '@angular/core';
import { _INTERNALS } from 'ngx-view-model';

/** Knows whether the server's HTML is still being taken over. That HTML shows the initial values. */
@Injectable({ providedIn: 'root' })
export class Hydration {
  readonly #waiting = new Set<() => void>();
  isUnderWay = false;

  constructor() {
    const document = inject(DOCUMENT);
    if (isPlatformServer(inject(PLATFORM_ID)) || !document.querySelector('[ng-server-context]'))
      return;
    // Angular takes this attribute off each component as it hydrates it, so a slow request need not be awaited.
    const hasServerComponents = (): boolean => !!document.querySelector('[ngh]');
    // A deferred block may be hydrated long after the application was first stable.
    if (inject(_INTERNALS).hasBeenStable && !hasServerComponents()) return;
    this.isUnderWay = true;
    const finish = (): void => {
      watcher.destroy();
      this.isUnderWay = false;
      for (const callback of this.#waiting) callback();
      this.#waiting.clear();
    };
    const watcher = untracked(() =>
      afterEveryRender(() => {
        if (!hasServerComponents()) finish();
      }),
    );
    // Not at once: while environment initializers run, the start-up has yet to make it unstable.
    const application = inject(ApplicationRef);
    void Promise.resolve()
      .then(() => application.whenStable())
      .then(finish, finish);
  }

  afterwards(callback: () => void): void {
    this.#waiting.add(callback);
  }
}
