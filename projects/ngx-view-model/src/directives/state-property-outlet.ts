import {
  type AfterContentChecked,
  computed,
  Directive,
  type DoCheck,
  effect,
  inject,
  input,
  TemplateRef,
  type Type,
  untracked,
} from '@angular/core';
import type { StateProperty } from '../state-property/state-property';
import type { StateView } from '../support/config';
import { isView, Outlet } from './outlet';
import { Resolution } from './resolution';
import { Context, type StatePropertyContext } from './state-property-context';

/**
 * Resolves a `StateProperty` for the given states, and renders its element with the value. If the
 * value is a template or a component class, that view is rendered instead. If there is no value,
 * the `else` view is rendered.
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
  /** The current state, or an iterable of states. A string counts as one state. */
  readonly statePropertyStates = input<NoInfer<S> | Iterable<NoInfer<S>> | null>();
  /** Shown when the property resolves to `null` or `undefined`. */
  readonly statePropertyElse = input<StateView | null>();
  readonly #main = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #outlet = new Outlet(this.#main);
  readonly #states = computed(() => toStates(this.statePropertyStates()));
  readonly #resolution = new Resolution(this.stateProperty, this.#states);
  #context: Context | undefined;

  constructor() {
    effect(() => {
      const value = this.#resolution.read();
      const view = value == null ? this.statePropertyElse() : isView(value) ? value : this.#main;
      untracked(() => {
        this.#show(view ?? undefined, value);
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
    this.#resolution.check();
  }

  /** Called by Angular. */
  ngAfterContentChecked(): void {
    this.#outlet.isBeingChecked = false;
  }

  #show(view: StateView | undefined, value: unknown): void {
    if (this.#context && view === this.#outlet.view) this.#context.update(value);
    else this.#context = new Context(value);
    this.#outlet.show(view, this.#context);
  }
}

function toStates(states: unknown): Iterable<unknown> {
  if (states == null) return [];
  if (typeof states !== 'object' || !(Symbol.iterator in states)) return [states];
  // An iterator, such as `map.keys()`, can be read only once, and the states are read at each check.
  return 'next' in states ? [...(states as Iterable<unknown>)] : (states as Iterable<unknown>);
}
