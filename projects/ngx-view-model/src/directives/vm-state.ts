import {
  Directive,
  effect,
  inject,
  input,
  type OnDestroy,
  TemplateRef,
  untracked,
} from '@angular/core';
import type { Observable } from 'rxjs';
import { CONFIG, type StateView, type StateViews } from '../config';
import type { Snapshot } from '../state/readable';
import type { AsyncSource } from '../state/source';
import { type Connection, connectSource } from './connect-source';
import { EmptyView, ErrorView, LoadingView } from './default-views';
import { Outlet } from './outlet';
import { COMPONENT_INPUTS, Context, type VmStateContext } from './vm-state-context';

/**
 * Renders a template for each status of an async state, a resource, a promise or an Observable.
 *
 * @example
 * ```html
 * <ul *vmState="vm.users; let users; loading: spinner; error: failed">…</ul>
 * <ng-template #failed let-error let-retry="retry">…</ng-template>
 * ```
 */
@Directive({ selector: '[vmState]' })
export class VmState<T> implements OnDestroy {
  readonly vmState = input.required<
    AsyncSource<T> | PromiseLike<T> | Observable<T> | null | undefined
  >();
  readonly vmStateInitial = input<StateView | null>();
  readonly vmStateLoading = input<StateView | null>();
  readonly vmStateEmpty = input<StateView | null>();
  readonly vmStateError = input<StateView | null>();
  readonly vmStateCustom = input<StateViews['custom']>();
  /** With `false`, a load shows the loading view even if there is an earlier value. */
  readonly vmStateKeepPrevious = input(true);

  readonly #main = inject<TemplateRef<unknown>>(TemplateRef);
  readonly #defaults = inject(CONFIG, { optional: true })?.stateViews;
  readonly #context = new Context();
  readonly #outlet = new Outlet(this.#context, COMPONENT_INPUTS);
  #source: unknown;
  #connection: Connection | undefined;

  constructor() {
    // A directive's effect runs before the embedded views are checked, so within the same pass.
    effect(() => {
      const source = this.vmState();
      const { read, retry } = untracked(() => this.#connect(source));
      const snapshot = read();
      const view = this.#viewFor(snapshot);
      untracked(() => {
        this.#context.show(snapshot, retry);
        this.#outlet.show(view);
      });
    });
  }

  static ngTemplateContextGuard<T>(
    _directive: VmState<T>,
    _context: unknown,
  ): _context is VmStateContext<NonNullable<T>> {
    return true;
  }

  ngOnDestroy(): void {
    this.#connection?.close?.();
  }

  #connect(source: unknown): Connection {
    if (this.#connection && source === this.#source) return this.#connection;
    this.#connection?.close?.();
    this.#connection = undefined;
    this.#source = source;
    try {
      return (this.#connection = connectSource(source));
    } catch (error) {
      this.#outlet.show(undefined);
      throw error;
    }
  }

  #viewFor({ status, value }: Snapshot): StateView | undefined {
    const defaults = this.#defaults;
    const mainIfValue = value == null ? undefined : this.#main;
    switch (status) {
      case 'success':
        return this.#main;
      case 'loading':
        if (mainIfValue && this.vmStateKeepPrevious()) return mainIfValue;
        return this.vmStateLoading() ?? defaults?.loading ?? LoadingView;
      case 'empty':
        return this.vmStateEmpty() ?? defaults?.empty ?? mainIfValue ?? EmptyView;
      case 'error':
        return this.vmStateError() ?? defaults?.error ?? ErrorView;
      case 'initial':
        return this.vmStateInitial() ?? mainIfValue ?? defaults?.initial;
      default:
        return own(this.vmStateCustom(), status) ?? mainIfValue ?? own(defaults?.custom, status);
    }
  }
}

/** A status may be called `constructor`. */
function own(views: StateViews['custom'], status: string): StateView | undefined {
  return views && Object.hasOwn(views, status) ? views[status] : undefined;
}
