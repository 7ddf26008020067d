import { Subscription } from 'rxjs';
import type { Owner } from '../core/counting/owner';
import { lastingEffect } from '../core/hooks/lasting-effect';
import { guard } from '../support/guard';
import type { Listener } from './channel';

/** One `listen` call: it selects, remembers the previous value, and reports errors. */
export class Sink {
  readonly subscription = new Subscription();
  private last: { readonly value: unknown } | undefined;

  readonly stop = (): void => {
    guard(this.subscription.unsubscribe.bind(this.subscription), this.error);
  };

  readonly error = (error: unknown): void => {
    this.owner.report(error, 'listener');
  };

  constructor(
    readonly owner: Owner,
    readonly listener: (value: unknown, previous: unknown) => unknown,
    readonly select: ((value: unknown) => unknown) | undefined,
  ) {}

  get hasBaseline(): boolean {
    return !!this.last;
  }

  /** Hears a channel. @param next What to do with each value, if not to pass it on as it is. */
  asListener(next: (value: unknown) => unknown = this.next.bind(this)): Listener<unknown> {
    return { next, error: this.error, isDeaf: () => this.owner.ended };
  }

  /** Runs `read` as an effect, and `then` untracked with each result. */
  watch(read: () => unknown, then: (value: unknown) => unknown): void {
    const run = (): void => {
      try {
        const value = read();
        guard(() => then(value), this.error);
      } catch (error) {
        this.error(error);
      }
    };
    if (!this.subscription.closed) this.subscription.add(lastingEffect(this.owner.injector, run));
  }

  /** Takes the current value, which the listener is not told of. */
  baseline(value: unknown): void {
    guard(() => {
      this.last = { value: this.select ? this.select(value) : value };
    }, this.error);
  }

  /** For a source that has a current value: the first is the baseline, and a repeat is dropped. */
  change(value: unknown): unknown {
    if (this.last) return this.next(value, true);
    this.baseline(value);
    return undefined;
  }

  /** @param distinct Drops a value that is the previous one, as `select` always does. */
  next(input: unknown, distinct = false): unknown {
    if (this.owner.ended) return undefined;
    const value = this.select ? this.select(input) : input;
    const { last } = this;
    if ((distinct || this.select) && last && Object.is(last.value, value)) return undefined;
    this.last = { value };
    return this.listener(value, last?.value);
  }
}
