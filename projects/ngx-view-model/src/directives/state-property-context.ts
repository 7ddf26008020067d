import { signal, type WritableSignal } from '@angular/core';

/** The template variables of the element that has `*stateProperty`. */
export interface StatePropertyContext<T> {
  /** The resolved value. */
  readonly $implicit: T;
  /** The resolved value, for the form `*stateProperty="property as value"`. */
  readonly stateProperty: T;
}

/** The context of one view, which keeps its last value for a handler that runs late. */
export class Context implements StatePropertyContext<unknown> {
  readonly #value: WritableSignal<unknown>;

  constructor(value: unknown) {
    this.#value = signal(value, { equal: isSamePrimitive });
  }

  update(value: unknown): void {
    this.#value.set(value);
  }

  get $implicit(): unknown {
    return this.#value();
  }
  get stateProperty(): unknown {
    return this.#value();
  }
}

/** An object that is resolved again may have been changed in place. */
function isSamePrimitive(a: unknown, b: unknown): boolean {
  return Object.is(a, b) && Object(a) !== a;
}
