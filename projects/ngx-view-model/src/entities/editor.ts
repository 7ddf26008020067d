import { type Declaration, declarationsOf, type Kind } from '../async/declaration';
import type { Arrival } from '../async/loadable-state';
import type { Runtime } from '../core/instance/instance';
import { edit } from '../query/update-state';
import { type Copy, CopyIndex } from './copy-index';
import { EditLog, type LoggedEdit } from './edit-log';
import { checkReachable, type Edit, editValue } from './edit-value';
import type { Change, Id, Target } from './entity';
import type { WriteRequest } from './entity-write';
import { isFormer, noteNewValue } from '../registry/former-user';
import { OpenWrites } from './open-writes';

const EDITORS = /* @__PURE__ */ new WeakMap<Runtime, Editor>();

/** The application's editor, which is made on first use. Must be untracked. */
export function editorOf(runtime: Runtime): Editor {
  let editor = EDITORS.get(runtime);
  if (!editor) {
    EDITORS.set(runtime, (editor = new Editor(runtime)));
    editor.start();
  }
  return editor;
}

/** Carries each edit of an entity to the states that have a copy, or get one later. Calls must be untracked. */
export class Editor {
  readonly #runtime: Runtime;
  readonly #index = new CopyIndex();
  readonly #log: EditLog;
  readonly #writes: OpenWrites;
  /** States that the index reads when it is next needed, as those whose many pending changes make that costly. */
  readonly #unread = new Set<Declaration>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
    this.#log = new EditLog(runtime);
    this.#writes = new OpenWrites(runtime, {
      written: (target, change) => this.#log.add({ ...target, change }),
      statesWith: (target) => this.#statesWith(target),
      unreached: (declaration, target) => this.#reloadInstead(declaration, target),
    });
  }

  start(): void {
    const declarations = declarationsOf(this.#runtime);
    declarations.observer = (declaration, event): void => this.#observe(declaration, event);
    for (const declaration of declarations.all.values()) {
      this.#log.follow(declaration, undefined);
      this.#unread.add(declaration);
    }
  }

  /** The index, brought up to date. */
  get index(): CopyIndex {
    for (const declaration of this.#unread) this.#read(declaration, undefined, []);
    return this.#index;
  }

  find(target: Target): object | undefined {
    const copies = this.index.copiesOf(target);
    return copies.filter((copy) => copy.entity && !isFormer(copy.declaration)).pop()?.entity;
  }

  update(target: Target, change: Change): void {
    // All are worked out first, so that a change that throws for one copy changes none.
    const plans = this.#statesWith(target).map((declaration) => {
      const before = declaration.state.shown.confirmed;
      return { declaration, before, after: editValue(declaration, before, target, change) };
    });
    this.#log.add({ ...target, change });
    for (const { declaration, before, after } of plans) {
      // A listener of one state may have edited the next.
      this.#edit(declaration, target, (value) =>
        value === before ? after : editValue(declaration, value, target, change),
      );
    }
  }

  optimistic<Response>(request: WriteRequest<Response>): Promise<Response> {
    return this.#writes.add(request);
  }

  /** Gives the results of the loads that are now under way. */
  invalidate(kind: Kind, id: Id | undefined): unknown[] {
    const states = id === undefined ? this.#statesDeclaring(kind) : this.#statesWith({ kind, id });
    this.#log.add({ kind, id });
    return states.map(invalidateState);
  }

  /** The states that have a copy, from the oldest copy to the newest. Edits in that order keep it. */
  #statesWith(target: Target): Declaration[] {
    for (const { declaration } of this.index.copiesOf(target)) declaration.state.catchUp();
    return this.index.copiesOf(target).map(({ declaration }) => declaration);
  }

  #statesDeclaring(kind: Kind): Declaration[] {
    const { index } = this;
    return [...declarationsOf(this.#runtime).all.values()].filter((declaration) =>
      // A first answer tells whether its state was meant, and then the log invalidates that state.
      declaration.state.loads.isUnanswered
        ? index.contentsOf(declaration).has(kind)
        : index.mayDeclare(declaration, kind),
    );
  }

  #edit(declaration: Declaration, target: Target, getEdit: (value: unknown) => Edit): void {
    let isComplete = true;
    edit(declaration.state, (before) => {
      const after = getEdit(before);
      isComplete = after.isComplete;
      return after.value;
    });
    if (!isComplete) this.#reloadInstead(declaration, target);
  }

  #reloadInstead(declaration: Declaration, target: Target): void {
    this.#index.markOutdated(declaration, target);
    invalidateState(declaration);
  }

  #observe(declaration: Declaration, event: Arrival | 'end' | undefined): void {
    if (event === 'end') {
      this.#index.remove(declaration);
      this.#log.forget(declaration);
      this.#unread.delete(declaration);
      return;
    }
    const missed = this.#log.follow(declaration, event);
    if (!event && declaration.state.shown.isProjectionDue) this.#unread.add(declaration);
    else this.#read(declaration, event, missed);
  }

  #read(declaration: Declaration, arrival: Arrival | undefined, missed: LoggedEdit[]): void {
    this.#unread.delete(declaration);
    const isWhole = !!arrival && arrival !== 'page';
    if (isWhole) noteNewValue(declaration);
    const changed = this.#index.refresh(declaration, isWhole);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && arrival) checkReachable(declaration);
    if (missed.length) this.#makeUpFor(declaration, missed, new Set(changed));
    for (const copy of changed) this.#writes.join(declaration, copy);
  }

  /** An answer may be older than the edits since its request. It gets them too, and is loaded again. */
  #makeUpFor(declaration: Declaration, missed: LoggedEdit[], brought: ReadonlySet<Copy>): void {
    const { state } = declaration;
    const concerning = missed.filter(({ kind, id, change }) => {
      if (id === undefined) return this.#index.mayDeclare(declaration, kind);
      const copy = this.#index.copyIn(declaration, { kind, id });
      return !!copy && (!change || brought.has(copy));
    });
    if (!concerning.length) return;
    // The load is given time to complete, so that its signal is not aborted after its answer.
    state.reloads.waitForNextTick();
    for (const { kind, id, change } of concerning) {
      if (id === undefined || !change) continue;
      const target = { kind, id };
      try {
        this.#edit(declaration, target, (value) => editValue(declaration, value, target, change));
      } catch (error) {
        state.owner().report(error, 'listener');
      }
    }
    invalidateState(declaration);
  }
}

function invalidateState({ state }: Declaration): Promise<unknown> | undefined {
  if (state.owner().ended) return undefined;
  const { isAway } = state.reloads;
  state.invalidate(isAway);
  return isAway ? undefined : state.pendingResult;
}
