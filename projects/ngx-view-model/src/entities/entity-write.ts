import { type ActivitySource, announce, type Busy } from '../async/busy';
import type { Declaration } from '../async/declaration';
import type { Task } from '../async/task';
import type { Runtime } from '../core/instance/instance';
import type { Owner } from '../core/counting/owner';
import { PendingChanges } from '../query/pending-changes';
import type { Send, WriteListener, WriteOutcome } from '../query/write';
import { countEvictAll } from '../registry/former-user';
import { editValue } from './edit-value';
import type { Change, Target } from './entity';
import type { NestedEdits } from './nested-edits';

/** The arguments of `Entities.optimistic`. */
export interface WriteRequest<Response> {
  readonly target: Target;
  readonly change: Change;
  readonly commit: ((response: Response) => Change) | undefined;
  readonly send: Send<Response>;
  /** The call of a command, which cancels the write along with itself. */
  readonly caller: Task<unknown> | undefined;
  /** Whoever has called `injectEntities`. The write is part of its activity. */
  readonly owner: Owner;
}

/** The change of one optimistic write, as a pending change of each state that has a copy. */
export class EntityWrite<Response> implements WriteListener<Response>, ActivitySource {
  /** The states that the change could not put right. */
  readonly unreached = new Set<Declaration>();
  readonly #request: WriteRequest<Response>;
  readonly #queue: object;
  readonly #runtime: Runtime;
  readonly #nested: NestedEdits;
  readonly #evictionsBefore: number;
  readonly #listeners = new Map<Declaration, WriteListener<Response>>();
  /** A copy is changed once, however often its state's pending changes are applied. */
  readonly #results = new WeakMap<object, object | null>();
  readonly #sources = new WeakMap<object, object>();
  #isCancelled = false;
  #isOpen = true;

  /** @param queue The same for writes that are sent one after another. */
  constructor(
    request: WriteRequest<Response>,
    queue: object,
    runtime: Runtime,
    nested: NestedEdits,
  ) {
    this.#request = request;
    this.#queue = queue;
    this.#runtime = runtime;
    this.#nested = nested;
    this.#evictionsBefore = countEvictAll(runtime);
  }

  /** Whether `evictAll` has been called since. The next user must not be shown the former one's like. */
  get isFormer(): boolean {
    return this.#evictionsBefore !== countEvictAll(this.#runtime);
  }

  owner(): Owner {
    return this.#request.owner;
  }

  isBusyWith(kind: Busy): boolean {
    return kind === 'running' && this.#isOpen;
  }

  has(declaration: Declaration): boolean {
    return this.#listeners.has(declaration);
  }

  /** Gives a copy without this change. It has the change if `find` gave it during the write. */
  undo(entity: object): object {
    return this.#nested.undo(entity, this.#sources);
  }

  /** Throws what the change throws for the state's copies, and changes nothing. */
  preview(declaration: Declaration): unknown {
    return this.#apply(declaration, declaration.state.shown.read().value, this.#change);
  }

  /** Shows the change in a state until the write settles. @param value What `preview` gave. */
  showIn(declaration: Declaration, value: unknown): void {
    const { commit } = this.#request;
    // Showing the change makes the index look at the state, which must not add it a second time.
    this.#listeners.set(declaration, { cancelled: () => undefined, settled: () => undefined });
    const { listener } = PendingChanges.add<unknown, Response>(
      declaration.state,
      {
        apply: (it) => this.#apply(declaration, it, this.#change),
        commit:
          commit && ((it, response): unknown => this.#apply(declaration, it, commit(response))),
        queue: this.#queue,
        fitsNewData: () => !this.isFormer,
      },
      value == null ? undefined : { value },
    );
    this.#listeners.set(declaration, listener);
    if (this.#isCancelled) listener.cancelled();
  }

  cancelled(): void {
    this.#isCancelled = true;
    for (const listener of this.#listeners.values()) listener.cancelled();
  }

  settled(outcome: WriteOutcome<Response>): void {
    for (const listener of this.#listeners.values()) listener.settled(outcome);
    this.#isOpen = false;
    announce(this);
  }

  readonly #change: Change = (entity) => {
    let result = this.#results.get(entity);
    if (result === undefined) this.#results.set(entity, (result = this.#request.change(entity)));
    if (result && result !== entity) this.#sources.set(result, entity);
    return result;
  };

  #apply(declaration: Declaration, before: unknown, change: Change): unknown {
    const { target } = this.#request;
    const { replace } = this.#nested;
    const { value, isComplete } = editValue(declaration, before, target, change, replace);
    if (!isComplete) this.unreached.add(declaration);
    return value;
  }
}
