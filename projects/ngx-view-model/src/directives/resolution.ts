import {
  computed,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  NgZone,
  signal,
  type Signal,
} from '@angular/core';
import { invalidStateProperty } from '../errors/state-errors';
import type { StateProperty } from '../state-property/state-property';
import { isRebuiltCopy } from './rebuilt-copy';

const FAILED = /* @__PURE__ */ Symbol();

/**
 * What a `StateProperty` resolves to, kept as fresh as a binding: it follows signals, and each
 * check notices plain fields and states that were changed in place.
 */
export class Resolution {
  readonly #property: Signal<unknown>;
  readonly #states: Signal<Iterable<unknown>>;
  readonly #lastCheck = signal<Signal<boolean> | undefined>(undefined);
  readonly #changes = signal(0);
  readonly #isInZone = NgZone.isInAngularZone();
  #lastValue: unknown;
  #lastStates: readonly unknown[] | undefined;

  constructor(property: Signal<unknown>, states: Signal<Iterable<unknown>>) {
    this.#property = property;
    this.#states = states;
    this.#followLastCheck();
  }

  /** Resolves the property. A reactive caller runs again when the outcome may have changed. */
  read(): unknown {
    this.#changes();
    this.#lastStates = [...this.#states()];
    this.#lastValue = FAILED;
    return (this.#lastValue = this.#resolve());
  }

  /** Call this whenever Angular checks the view around the directive. */
  check(): void {
    const states = this.#lastStates;
    if (!states) return;
    const isStale = computed(() => !isSameList(states, this.#states()) || this.#hasNewValue());
    if (isStale()) this.#changes.update(increment);
    // An effect enters the zone that it was created in, which would turn a `detectChanges()` from
    // outside that zone into a check of the whole application.
    if (this.#isInZone && !NgZone.isInAngularZone()) return;
    this.#lastCheck.set(isStale() ? undefined : isStale);
  }

  /**
   * A plain field may have led the resolver to a signal that `read` does not track, so an effect
   * follows the signals of the last check. It is a root effect, because waking a view's effect makes
   * Angular run the render hooks again, without end if one of them calls `detectChanges()`.
   */
  #followLastCheck(): void {
    const follower = effect(
      () => {
        const isStale = this.#lastCheck();
        if (isStale?.()) this.#changes.update(increment);
      },
      { injector: inject(EnvironmentInjector), manualCleanup: true },
    );
    inject(DestroyRef).onDestroy(() => follower.destroy());
  }

  #hasNewValue(): boolean {
    try {
      const value = this.#resolve();
      if (Object.is(value, this.#lastValue)) return false;
      return !isRebuiltCopy(this.#lastValue, value, this.#resolve());
    } catch {
      // `read` throws the error, once, where a check would throw it again and again.
      return this.#lastValue !== FAILED;
    }
  }

  #resolve(): unknown {
    const property = this.#property() as Partial<StateProperty<unknown, unknown>> | undefined;
    if (typeof property?.resolve !== 'function') throw invalidStateProperty(property);
    return property.resolve(this.#states());
  }
}

function isSameList(list: readonly unknown[], items: Iterable<unknown>): boolean {
  let index = 0;
  for (const item of items) if (!Object.is(item, list[index++])) return false;
  return index === list.length;
}

function increment(count: number): number {
  return count + 1;
}
