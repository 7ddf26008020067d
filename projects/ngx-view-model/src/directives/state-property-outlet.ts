import {
  type AfterContentChecked,
  Directive,
  type DoCheck,
  effect,
  inject,
  input,
  signal,
  TemplateRef,
  type Type,
  untracked,
} from '@angular/core';
import { invalidStateProperty } from '../errors/state-errors';
import type { StateProperty } from '../state-property/state-property';
import type { StateView } from '../support/config';
import { isView, Outlet } from './outlet';

/** What the main template of `*stateProperty` can bind. */
export interface StatePropertyContext<T> {
  /** The resolved value. */
  readonly $implicit: T;
  /** For `*stateProperty="property as value"`. */
  readonly stateProperty: T;
}

/**
 * Renders what a `StateProperty` resolves to: the main template with the value, the value itself
 * if it is a template or a component class, or `else` if there is none.
 *
 * @example
 * ```html
 * <span *stateProperty="label; states: order.status(); let text; else: nothing">{{ text }}</span>
 * ```
 */
@Directive({ selector: '[stateProperty]' })
export class StatePropertyOutlet<S, T> implements DoCheck, AfterContentChecked {
  /** The property to resolve. */
  readonly stateProperty = input.required<StateProperty<S, T>>();
  /** One state or an iterable of them. A string is one state. */
  readonly statePropertyStates = input<NoInfer<S> | Iterable<NoInfer<S>> | null>();
  /** Shown when it resolves to `null` or `undefined`. */
  readonly statePropertyElse = input<StateView | null>();
  readonly #outlet: Outlet;

  constructor() {
    const main = inject<TemplateRef<unknown>>(TemplateRef);
    const shown = signal<unknown>(null);
    this.#outlet = new Outlet({
      get $implicit(): unknown {
        return shown();
      },
      get stateProperty(): unknown {
        return shown();
      },
    });

    effect(() => {
      const property = this.stateProperty() as Partial<StateProperty<unknown, T>> | undefined;
      if (typeof property?.resolve !== 'function') throw invalidStateProperty(property);
      const value = property.resolve(toStates(this.statePropertyStates()));
      const view = value == null ? this.statePropertyElse() : isView(value) ? value : main;
      untracked(() => {
        shown.set(value);
        this.#outlet.show(view ?? undefined);
      });
    });
  }

  /** Gives the main template's variables their types. */
  static ngTemplateContextGuard<S, T>(
    _directive: StatePropertyOutlet<S, T>,
    _context: unknown,
  ): _context is StatePropertyContext<
    Exclude<NonNullable<T>, TemplateRef<unknown> | Type<unknown>>
  > {
    return true;
  }

  /** Called by Angular. */
  ngDoCheck(): void {
    this.#outlet.isBeingChecked = true;
  }

  /** Called by Angular. */
  ngAfterContentChecked(): void {
    this.#outlet.isBeingChecked = false;
  }
}

function toStates(states: unknown): Iterable<unknown> {
  if (states == null) return [];
  const isMany = typeof states === 'object' && Symbol.iterator in states;
  return isMany ? (states as Iterable<unknown>) : [states];
}
