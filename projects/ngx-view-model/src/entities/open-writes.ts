import { announce } from '../async/busy';
import type { Declaration } from '../async/declaration';
import { Owner } from '../core/counting/owner';
import type { Runtime } from '../core/instance/instance';
import { Write, type WriteOutcome } from '../query/write';
import { WriteQueues } from '../query/write-queues';
import { editValue } from './edit-value';
import { type Change, type Target, TargetMap } from './entity';
import { EntityWrite, type WriteRequest } from './entity-write';
import { NestedEdits } from './nested-edits';
import { oweReload } from './owe-reload';

/** What the writes need of the editor. */
export interface WriteContext {
  statesWith(target: Target): Declaration[];
  /** The server has, or may have, changed the entity. `change` is absent if it is not known how. */
  written(target: Target, change: Change | undefined): void;
  markOutdated(declaration: Declaration, target: Target): void;
}

type AnyWrite = Pick<EntityWrite<unknown>, 'has' | 'isFormer' | 'undo' | 'preview' | 'showIn'>;

/** The open writes of one entity. */
interface Line {
  readonly queues: WriteQueues;
  /** In the order of their calls. */
  readonly writes: Set<AnyWrite>;
}

/** An application's optimistic writes of entities, from their call until they settle. */
export class OpenWrites {
  readonly #runtime: Runtime;
  readonly #context: WriteContext;
  readonly #lines = new TargetMap<Line>();
  /** It is replaced when the last write settles, so that it keeps no old entities alive. */
  #nested = new NestedEdits();

  constructor(runtime: Runtime, context: WriteContext) {
    this.#runtime = runtime;
    this.#context = context;
  }

  /** Shows the change in each state that has a copy, and sends the write when its turn comes. */
  add<Response>(request: WriteRequest<Response>): Promise<Response> {
    const { target, send, caller } = request;
    const runtime = this.#runtime;
    const states = this.#context.statesWith(target);
    const line = this.#lines.get(target) ?? {
      queues: new WriteQueues(runtime),
      writes: new Set<AnyWrite>(),
    };
    const change = new EntityWrite(request, line, runtime, this.#nested);
    let values: unknown[];
    try {
      values = states.map((declaration) => change.preview(declaration));
    } catch (error) {
      return Promise.reject(error);
    }

    const write = new Write(new Owner(runtime.injector), send, caller);
    this.#lines.set(target, line);
    line.writes.add(change);
    states.forEach(
      (declaration, at) => change.has(declaration) || change.showIn(declaration, values[at]),
    );
    announce(change);
    write.listeners.add({
      cancelled: () => change.cancelled(),
      settled: (outcome) => this.#settle(request, line, change, outcome),
    });
    line.queues.add(target.id, write);
    return write.result;
  }

  /**
   * Shows the entity's open writes in a state that has got a copy.
   *
   * @param isNewValue Whether the state has just been given a whole value.
   */
  join(declaration: Declaration, target: Target, isNewValue: boolean): void {
    const line = this.#lines.get(target);
    if (!line) return;
    const writes = [...line.writes];
    if (!isNewValue && writes.every((write) => write.has(declaration))) return;
    const { state } = declaration;
    const { shown, loads } = state;
    // A copy that was taken from what another state shows has the changes already.
    const undo: Change = (copy) => writes.reduceRight((it, write) => write.undo(it), copy);
    const { value } = editValue(declaration, shown.confirmed, target, undo, this.#nested.replace);
    if (value !== shown.confirmed) {
      shown.confirm(value);
      state.update();
    }

    for (const write of writes) {
      if (write.has(declaration) || write.isFormer) continue;
      write.showIn(declaration, this.#tryPreview(write, declaration));
      // The answer may have the change already.
      loads.doubted();
    }
  }

  #tryPreview(write: AnyWrite, declaration: Declaration): unknown {
    try {
      return write.preview(declaration);
    } catch (error) {
      declaration.state.owner().report(error, 'listener');
      return undefined;
    }
  }

  #settle<Response>(
    { target, change, commit }: WriteRequest<Response>,
    line: Line,
    write: EntityWrite<Response>,
    outcome: WriteOutcome<Response>,
  ): void {
    const { isFormer } = write;
    line.writes.delete(write);
    if (!line.writes.size) this.#lines.delete(target);
    if (this.#lines.isEmpty) this.#nested = new NestedEdits();
    if (outcome.status === 'failure' || outcome.status === 'unsent') return write.settled(outcome);

    const hasSucceeded = outcome.status === 'success';
    const known = hasSucceeded && !isFormer ? (commit?.(outcome.response) ?? change) : undefined;
    this.#context.written(target, known);
    const notShown = isFormer
      ? this.#context.statesWith(target).filter((it) => !write.has(it))
      : [];
    // After an unknown outcome, each state that showed the change is in doubt, and reloads by itself.
    const unreached = (): Declaration[] => [...notShown, ...(hasSucceeded ? write.unreached : [])];
    for (const declaration of unreached()) this.#context.markOutdated(declaration, target);
    const inDoubt = unreached().filter(({ state }) => state.loads.isInDoubt);
    write.settled(outcome);
    for (const declaration of unreached())
      if (!inDoubt.includes(declaration)) oweReload(declaration);
  }
}
