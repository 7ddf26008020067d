import { DestroyRef, inject, NgZone, PendingTasks } from '@angular/core';
import { _TOOLS } from 'ngx-view-model';

/** Runs a job once for all the requests of a tick, and not before a pause is over. */
export class Throttle {
  readonly #zone = inject(NgZone);
  readonly #pendingTasks = inject(PendingTasks);
  readonly #lifetime = inject(DestroyRef);
  #pausedUntil = 0;
  #stopTimer: (() => void) | undefined;
  /** Present while a request waits. The application is not stable until then, as during a navigation. */
  #unblock: (() => void) | undefined;

  constructor(private readonly job: () => void) {
    this.#lifetime.onDestroy(() => this.#stopTimer?.());
  }

  request(): void {
    if (this.#unblock || this.#lifetime.destroyed) return;
    this.#unblock = this.#pendingTasks.add();
    void Promise.resolve().then(() => this.#runWhenDue());
  }

  pause(ms: number): void {
    this.#pausedUntil = performance.now() + ms;
  }

  /** Requests a run later, and keeps nobody waiting for it. */
  retryIn(ms: number): void {
    if (!this.#unblock) this.#wait(ms, () => this.request());
  }

  #runWhenDue(): void {
    if (this.#lifetime.destroyed) return;
    const remaining = this.#pausedUntil - performance.now();
    const pausedUntil = this.#pausedUntil;
    if (remaining > 0) {
      this.#wait(remaining, () => {
        // The timer is what counts, since a test's fake clock may leave `performance` alone.
        if (this.#pausedUntil === pausedUntil) this.#pausedUntil = 0;
        this.#runWhenDue();
      });
      return;
    }
    const unblock = this.#unblock;
    this.#unblock = undefined;
    try {
      this.#zone.run(this.job);
    } finally {
      unblock?.();
    }
  }

  #wait(ms: number, then: () => void): void {
    this.#stopTimer?.();
    this.#stopTimer = _TOOLS.setTimer(this.#zone, then, ms);
  }
}
