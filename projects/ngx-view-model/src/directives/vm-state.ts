import {
  type AfterContentChecked,
  Directive,
  type DoCheck,
  effect,
  inject,
  Input,
  type OnDestroy,
  PendingTasks,
  signal,
  TemplateRef,
  type Type,
  untracked,
} from '@angular/core';
import type { Observable } from 'rxjs';
import { isRetriable, type Snapshot } from '../async/readable';
import type { AsyncSource } from '../async/source';
import { CONFIG, type StateView, type StateViews } from '../support/config';
import { type Connection, connectSource } from './connect-source';
import { EmptyView, ErrorView, isBuiltIn, LoadingView } from './default-views';
import { fitInto } from './fitted-views';
import { Outlet } from './outlet';
import { Context, type VmStateContext } from './vm-state-context';

interface Inputs {
  source?: unknown;
  initial?: StateView | null;
  loading?: StateView | null;
  empty?: StateView | null;
  error?: StateView | null;
  custom?: StateViews['custom'];
  keepPrevious: boolean;
  keepOnError?: boolean;
}

/**
 * Renders its element when the source has data, and another view while the source is loading, is
 * empty or has failed. The source is a query or other async state, a resource, a promise or an
 * Observable.
 *
 * @example
 * ```html
 * <ul *vmState="vm().users; let users; loading: spinner; error: failed">…</ul>
 * <ng-template #failed let-error let-retry="retry">…</ng-template>
 * ```
 */
@Directive({ selector: '[vmState]' })
export class VmState<T> implements DoCheck, AfterContentChecked, OnDestroy {
  // Setters that share one signal: eight signal inputs weigh on every row of a long list.
  /**
   * The source to show: an async state, a command, a resource, a promise or an Observable. A `null`
   * source has the status `'initial'`.
   */
  @Input({ required: true }) set vmState(
    source: AsyncSource<T> | PromiseLike<T> | Observable<T> | null | undefined,
  ) {
    this.#edit().source = source;
  }
  /** Shown before the first load. */
  @Input() set vmStateInitial(view: StateView | null | undefined) {
    this.#edit().initial = view;
  }
  /** Shown during a load, if there is no earlier value to keep. */
  @Input() set vmStateLoading(view: StateView | null | undefined) {
    this.#edit().loading = view;
  }
  /** Shown for an empty value. */
  @Input() set vmStateEmpty(view: StateView | null | undefined) {
    this.#edit().empty = view;
  }
  /** Shown for a failure. A template can take `let-error` and `let-retry="retry"`. */
  @Input() set vmStateError(view: StateView | null | undefined) {
    this.#edit().error = view;
  }
  /** A view for each custom status. */
  @Input() set vmStateCustom(views: StateViews['custom']) {
    this.#edit().custom = views;
  }
  /** With `false`, a load shows the loading view even if there is an earlier value. */
  @Input() set vmStateKeepPrevious(keep: boolean) {
    this.#edit().keepPrevious = keep;
  }
  /** With `true`, the element stays on screen after a failure, as long as there is a value. */
  @Input() set vmStateKeepOnError(keep: boolean) {
    this.#edit().keepOnError = keep;
  }

  /** Edited in place, so every write counts as a change. */
  readonly #inputs = signal<Inputs>({ keepPrevious: true }, { equal: never });
  readonly #main = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #defaults = inject(CONFIG, { optional: true })?.stateViews;
  readonly #outlet = new Outlet(this.#main);
  #context: Context | undefined;
  #source: unknown;
  #connection: Connection | undefined;

  constructor() {
    // A directive's effect runs before the embedded views are checked, so within the same pass.
    effect(() => {
      const { source } = this.#inputs();
      const connection = untracked(() => this.#connect(source));
      const snapshot = connection.read();
      const view = this.#viewFor(snapshot);
      // Only a component can be told, and asking may read further signals.
      const canRetry = typeof view === 'function' && isRetriable(connection);
      untracked(() => {
        this.#show(view, snapshot, connection, canRetry);
      });
    });
  }

  /** Gives the main template's variables their types. */
  static ngTemplateContextGuard<T>(
    _directive: VmState<T>,
    _context: unknown,
  ): _context is VmStateContext<NonNullable<T>> {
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

  /** Called by Angular. */
  ngOnDestroy(): void {
    this.#connection?.close?.();
  }

  #edit(): Inputs {
    const inputs = untracked(this.#inputs);
    this.#inputs.set(inputs);
    return inputs;
  }

  #connect(source: unknown): Connection {
    if (this.#connection && source === this.#source) return this.#connection;
    this.#connection?.close?.();
    this.#connection = undefined;
    this.#source = source;
    try {
      return (this.#connection = connectSource(source, this.#outlet));
    } catch (error) {
      this.#outlet.show(undefined);
      throw error;
    }
  }

  #show(
    wanted: StateView | undefined,
    snapshot: Snapshot,
    connection: Connection,
    canRetry: boolean,
  ): void {
    const view = isBuiltIn(wanted) ? this.#fit(wanted) : wanted;
    if (view === LoadingView) {
      // Nearly every row passes through this view, which has no use for a context or inputs.
      this.#context = undefined;
      this.#outlet.show(view);
      return;
    }
    if (this.#context && view === this.#outlet.view) this.#context.update(snapshot, connection);
    else this.#context = new Context(snapshot, connection, view === this.#main);

    this.#outlet.show(view, this.#context);
    if (typeof view !== 'function') return;
    const { status, value, error } = snapshot;
    const inputs = { status, value, error, canRetry, retry: this.#context.retry };
    this.#outlet.setInputs(view === wanted ? inputs : { state: inputs });
  }

  #fit(builtIn: Type<unknown>): Type<unknown> | undefined {
    const { parent } = this.#outlet;
    if (parent) return fitInto(parent, builtIn);

    // Content that is projected inside an `@if` gets its parent later in this pass.
    const done = this.#outlet.container.injector.get(PendingTasks).add();
    void Promise.resolve().then(() => {
      if (this.#outlet.parent) this.#edit();
      done();
    });
    return builtIn;
  }

  #viewFor({ status, value }: Snapshot): StateView | undefined {
    const inputs = this.#inputs();
    const defaults = this.#defaults;
    const mainIfValue = value == null ? undefined : this.#main;
    switch (status) {
      case 'success':
        return this.#main;
      case 'loading':
        if (mainIfValue && inputs.keepPrevious) return mainIfValue;
        return inputs.loading ?? defaults?.loading ?? LoadingView;
      case 'empty':
        return inputs.empty ?? defaults?.empty ?? mainIfValue ?? EmptyView;
      case 'error':
        if (mainIfValue && inputs.keepOnError) return mainIfValue;
        return inputs.error ?? defaults?.error ?? ErrorView;
      case 'initial':
        return inputs.initial ?? mainIfValue ?? defaults?.initial;
      default:
        return own(inputs.custom, status) ?? mainIfValue ?? own(defaults?.custom, status);
    }
  }
}

function never(): boolean {
  return false;
}

/** A status may be called `constructor`. */
function own(views: StateViews['custom'], status: string): StateView | undefined {
  return views && Object.hasOwn(views, status) ? views[status] : undefined;
}
