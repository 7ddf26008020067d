import { untracked } from '@angular/core';
import type { Observable } from 'rxjs';
import { Owner } from '../core/counting/owner';
import type { ViewModelRef } from '../di/inject-view-model';
import type { StateViewModel } from '../model/state-view-model';
import type { ViewModel } from '../model/view-model';
import { type InjectorOption, requireInjector } from '../support/context';
import type { EventStream } from './event-stream';
import type { FollowedEvents } from './events-of';
import { Sink } from './listen-sink';
import { connectorOf } from './listen-sources';

/** What `listen` can listen to. */
export type ListenSource =
  | (() => unknown)
  | Pick<ViewModel<unknown>, 'notifyListeners'>
  | Pick<EventStream<unknown>, 'asObservable'>
  | FollowedEvents<unknown>
  | Observable<unknown>;

/** The type of the values that a source passes to its listener. */
export type ListenValue<Source> =
  Source extends ViewModelRef<infer Vm>
    ? Vm extends StateViewModel<infer State, unknown>
      ? State
      : Vm
    : Source extends StateViewModel<infer State, unknown>
      ? State
      : Source extends ViewModel<unknown>
        ? Source
        : Source extends
              EventStream<infer T> | FollowedEvents<infer T> | Observable<infer T> | (() => infer T)
          ? T
          : never;

/** A listener. For the first event or emission of a stream, `previous` is `undefined`. */
type ChangeListener<Source, Value> = (
  value: Value,
  previous: Source extends
    Pick<EventStream<unknown>, 'asObservable'> | FollowedEvents<unknown> | Observable<unknown>
    ? Value | undefined
    : Value,
) => unknown;

/** The options of `listen`. */
export interface ListenOptions<Value, Selected> extends InjectorOption {
  /**
   * Picks a part of the value. The listener receives that part, and is called only when the part
   * changes.
   */
  readonly select?: (value: Value) => Selected;
}

/**
 * Calls the listener on each change or event of the source, but not for the current value.
 * Listening stops when the caller ends, or when you call the returned function.
 *
 * As with an effect, several quick changes of a signal lead to one call. Every other source
 * delivers each change at once and in order.
 *
 * @example
 * ```ts
 * listen(this.saved, (name) => this.toast.show(`Saved ${name}`));
 * ```
 */
export function listen<Source extends ListenSource>(
  source: Source,
  listener: ChangeListener<Source, ListenValue<Source>>,
  options?: InjectorOption & { readonly select?: undefined },
): () => void;
/**
 * Calls the listener when the part of the value that `select` returns changes.
 *
 * @example
 * ```ts
 * listen(this.cart, (state) => state.items.length, (count) => this.announce(count));
 * ```
 */
export function listen<Source extends ListenSource, Selected>(
  source: Source,
  select: (value: ListenValue<Source>) => Selected,
  listener: ChangeListener<Source, NoInfer<Selected>>,
  options?: InjectorOption,
): () => void;
/**
 * Takes `select` as an option. In this form, the listener's value has the type `any` unless you
 * annotate the parameter of the listener or of `select`.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would reject every unannotated call
export function listen<Source extends ListenSource, Selected = any>(
  source: Source,
  listener: ChangeListener<Source, Selected>,
  options: ListenOptions<ListenValue<Source>, Selected>,
): () => void;
export function listen(
  source: unknown,
  first: (value: never, previous: never) => unknown,
  second?: ((value: never, previous: never) => unknown) | ListenOptions<never, unknown>,
  third?: InjectorOption,
): () => void {
  const [select, listener, options] =
    typeof second === 'function' ? [first, second, third] : [second?.select, first, second];
  const owner = new Owner(requireInjector(listen, options));
  const connect = connectorOf(source);
  const sink = new Sink(owner, listener as Sink['listener'], select as Sink['select']);
  if (!owner.ended) {
    sink.subscription.add(owner.onEnd(sink.stop));
    untracked(() => {
      connect(sink);
    });
  }
  return sink.stop;
}
