import { type Declaration, declarationsOf, type Kind } from '../async/declaration';
import type { Arrival } from '../async/loadable-state';
import type { Task } from '../async/task';
import type { Runtime } from '../core/instance/instance';
import { PendingChanges } from '../query/pending-changes';
import { edit } from '../query/update-state';
import { isFormer, noteNewValue } from '../registry/former-user';
import { invalidateState } from '../registry/invalidate';
import { type Copy, CopyIndex } from './copy-index';
import { EditLog, type LoggedEdit } from './edit-log';
import { checkReachable, type Edit, editValue } from './edit-value';
import type { Change, Id, Target } from './entity';
import type { WriteRequest } from './entity-write';
import { OpenWrites } from './open-writes';
import { oweReload } from './owe-reload';

const EDITORS = /* @__PURE__ */ new WeakMap<Runtime, Editor>();

/** The application's editor, which is made on first use. Must be untracked. */
export function editorOf(runtime: Runtime): Editor {
  let editor = EDITORS.get(runtime);
  if (!editor) EDITORS.set(runtime, (editor = new Editor(runtime)));
  return editor;
}

/** The edits that an answer has missed, and the load that gave it. */
interface Replay {
  readonly edits: readonly LoggedEdit[];
  readonly task: Task<unknown> | undefined;
}

/** Carries each edit of an entity to the states that have a copy, or get one later. Calls must be untracked. */
export class Editor {
  readonly #runtime: Runtime;
  readonly #index = new CopyIndex();
  readonly #log: EditLog;
  readonly #writes: OpenWrites;
  /** States that the index reads when it is next needed, as those whose many pending changes make that costly. */
  readonly #unread = new Set<Declaration>();
  readonly #replays = new WeakMap<Declaration, Replay>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#log = new EditLog(runtime);
    this.#writes = new OpenWrites(runtime, {
      statesWith: (target): Declaration[] => this.#statesWith(target),
      written: (target, change): void => this.#log.add({ ...target, change }),
      markOutdated: (declaration, target): void => this.#index.markOutdated(declaration, target),
    });
    const declarations = declarationsOf(runtime);
    declarations.observer = (declaration, event): void => this.#observe(declaration, event);
    for (const declaration of declarations.all.values()) {
      this.#log.follow(declaration, undefined);
      this.#unread.add(declaration);
    }
  }

  /** The index, brought up to date. */
  get index(): CopyIndex {
    for (const declaration of this.#unread) this.#read(declaration, undefined);
    return this.#index;
  }

  find(target: Target): object | undefined {
    const isUsable = ({ isHidden, isOutdated, declaration }: Copy): boolean =>
      !isHidden && !isOutdated && !isFormer(declaration);
    return this.index.copiesOf(target).filter(isUsable).pop()?.entity;
  }

  update(target: Target, change: Change): void {
    // All are worked out first, so that a change that throws for one copy changes none.
    const edits = this.#statesWith(target).map((it) => this.#prepare(it, target, change));
    this.#log.add({ ...target, change });
    for (const makeEdit of edits) makeEdit();
  }

  optimistic<Response>(request: WriteRequest<Response>): Promise<Response> {
    return this.#writes.add(request);
  }

  /** Gives the results of the loads that are now under way. */
  invalidate(kind: Kind, id: Id | undefined): unknown[] {
    const { index } = this;
    const states =
      id === undefined
        ? [...declarationsOf(this.#runtime).all.values()].filter((it) => index.mayDeclare(it, kind))
        : this.#statesWith({ kind, id });
    this.#log.add({ kind, id });
    return states.map(({ state }) => invalidateState(state));
  }

  /** The states that have a copy, from the oldest copy to the newest. Edits in that order keep it. */
  #statesWith(target: Target): Declaration[] {
    for (const { declaration } of this.index.copiesOf(target)) declaration.state.catchUp();
    return this.index.copiesOf(target).map(({ declaration }) => declaration);
  }

  /** Throws what the change throws, and otherwise gives the function that edits the state. */
  #prepare(declaration: Declaration, target: Target, change: Change): () => void {
    const { state } = declaration;
    const editOf = (value: unknown): Edit => editValue(declaration, value, target, change);
    const before = state.shown.confirmed;
    const prepared = editOf(before);
    const shown = state.shown.read().value;
    if (prepared.value === before && shown !== before) {
      // Only a pending change has added the copy, so the edit must come after that change.
      const { value } = editOf(shown);
      const options = {
        apply: (it: unknown): unknown => editOf(it).value,
        fitsNewData: (): boolean => false,
      };
      if (value !== shown) {
        return () =>
          PendingChanges.add(state, options, { value }).listener.settled({
            status: 'success',
            response: null,
          });
      }
    }
    return () => {
      let { isComplete } = prepared;
      edit(state, (current) => {
        // A listener of another state may have edited this one meanwhile.
        const result = current === before ? prepared : editOf(current);
        isComplete = result.isComplete;
        return result.value;
      });
      if (isComplete) return;
      this.#index.markOutdated(declaration, target);
      oweReload(declaration);
    };
  }

  #observe(declaration: Declaration, event: Arrival | 'end' | undefined): void {
    if (event) this.#replays.delete(declaration);
    if (event === 'end') {
      this.#index.remove(declaration);
      this.#log.forget(declaration);
      this.#unread.delete(declaration);
      return;
    }
    const missed = this.#log.follow(declaration, event);
    // If that load completes, it was a request whose answer may lack the edits, and it is repeated.
    if (event === 'loaded' && this.#log.hasEditsSinceImmediateAnswer(declaration)) {
      declaration.state.loads.edited();
    }
    if (!event && declaration.state.shown.isProjectionDue) {
      this.#unread.add(declaration);
    } else {
      const brought = this.#read(declaration, event);
      if (missed.length) this.#distrust(declaration, missed, new Set(brought));
    }
    this.#replayIfLoaded(declaration);
  }

  /** Gives the copies that are new or have changed. */
  #read(declaration: Declaration, arrival: Arrival | undefined): Copy[] {
    this.#unread.delete(declaration);
    const isWhole = !!arrival && arrival !== 'page';
    if (isWhole) noteNewValue(declaration);
    const changed = this.#index.refresh(declaration, isWhole);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && arrival) checkReachable(declaration);
    for (const copy of changed) this.#writes.join(declaration, copy, isWhole);
    return changed;
  }

  /** An answer may be older than the edits since its request. If any concerns it, it is loaded again. */
  #distrust(declaration: Declaration, missed: LoggedEdit[], brought: ReadonlySet<Copy>): void {
    const { state } = declaration;
    const edits = missed.filter(({ kind, id, change }) => {
      if (id === undefined) return this.#index.mayDeclare(declaration, kind);
      const copy = this.#index.copyIn(declaration, { kind, id });
      return !!copy && (!change || brought.has(copy));
    });
    if (!edits.length) return;
    // The load is given time to complete, so that its signal is not aborted after its answer.
    state.reloads.waitForNextTick();
    oweReload(declaration);
    this.#replays.set(declaration, { edits, task: state.loads.task });
  }

  /**
   * Until that reload answers, the state shows the edits too. That waits for the load to complete. One
   * that stays open is a live stream, whose value is up to date and might never be replaced.
   */
  #replayIfLoaded(declaration: Declaration): void {
    const { state } = declaration;
    const replay = this.#replays.get(declaration);
    if (!replay || (replay.task && replay.task === state.loads.task)) return;
    this.#replays.delete(declaration);
    for (const { kind, id, change } of state.loads.task ? [] : replay.edits) {
      try {
        if (id !== undefined && change) this.#prepare(declaration, { kind, id }, change)();
      } catch (error) {
        state.owner().report(error, 'listener');
      }
    }
  }
}
