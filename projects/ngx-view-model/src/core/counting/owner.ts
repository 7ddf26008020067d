import { DestroyRef, Injector, untracked } from '@angular/core';
import type { ViewModelErrorContext } from '../../support/config';
import { currentInjector, type InjectorOption } from '../../support/context';
import { getOptional } from '../../support/get-optional';
import { type Instance, instanceBehind, type OwnedState, type Runtime } from '../instance/instance';
import { onEnd } from '../instance/on-end';
import { handlersOf, report } from '../instance/report';
import { RUNTIME } from './runtime';

type StateList = Pick<Instance, 'states'>;

const UNOWNED = /* @__PURE__ */ new WeakMap<Runtime, StateList>();

/** The view model, component or service that a piece of state ends with. */
export class Owner {
  /** Present if it is a view model. */
  readonly instance: Instance | undefined;
  readonly runtime: Runtime | null;
  readonly #lifetime: DestroyRef | null;
  /** Whether the state is made by a view model's constructor, and so lives as long as that. */
  readonly #isField: boolean;

  /**
   * @param injector With `Injector.NULL`, as in a plain unit test, the state never ends.
   * @param isAwaited Whether the application is unstable while the state loads.
   */
  constructor(
    readonly injector: Injector,
    readonly isAwaited = true,
  ) {
    this.instance = instanceBehind(injector);
    this.runtime = this.instance?.runtime ?? getOptional(injector, RUNTIME);
    this.#lifetime = this.instance?.injector ?? getOptional(injector, DestroyRef);
    this.#isField = this.instance?.stage === 'building';
  }

  get ended(): boolean {
    return this.injector !== Injector.NULL && (this.#lifetime?.destroyed ?? true);
  }

  /** Lists a state with its view model, or else its application. Weakly, unless it is a view model's field. */
  list(state: OwnedState): void {
    const list = this.instance ?? (this.runtime && unownedOf(this.runtime));
    if (!list) return;
    const states = (list.states ??= []);
    const length = states.push(this.#isField ? state : new WeakRef(state));
    // Only when the list has doubled, so that pruning costs each state the same however many there are.
    if (length > 128 && Number.isInteger(Math.log2(length)))
      list.states = states.filter(dereference);
  }

  /** Returns a function that withdraws the callback. */
  onEnd(callback: () => void): () => void {
    return this.injector === Injector.NULL ? (): void => undefined : onEnd(this.injector, callback);
  }

  report(error: unknown, kind: ViewModelErrorContext['kind']): void {
    untracked(() => {
      const context = { kind, viewModel: this.instance?.value };
      report(handlersOf(this.runtime, this.injector), error, context);
    });
  }
}

/** The owner of state that is created now: the given injector, the current one, or none. */
export function ownerOf(options: InjectorOption): Owner {
  return new Owner(options.injector ?? currentInjector() ?? Injector.NULL);
}

/** Lists the states of an application's components and services. Some of those may have ended. */
export function unownedOf(runtime: Runtime): StateList {
  let list = UNOWNED.get(runtime);
  if (!list) UNOWNED.set(runtime, (list = { states: undefined }));
  return list;
}

/** The states and commands of an instance that have been used, also those in `#private` fields. */
export function statesOf({ states }: StateList): OwnedState[] {
  const found: OwnedState[] = [];
  for (const entry of states ?? []) {
    const state = dereference(entry);
    if (state) found.push(state);
  }
  return found;
}

function dereference(entry: OwnedState | WeakRef<OwnedState>): OwnedState | undefined {
  return entry instanceof WeakRef ? entry.deref() : entry;
}
