import type { Declaration, Kind } from '../async/declaration';
import type { Arrival } from '../async/loadable-state';
import type { Task } from '../async/task';
import type { Runtime } from '../core/instance/instance';
import type { Change, Id } from './entity';

/** Something that happened on the server. With no id, it concerns every entity of the type. */
export interface LoggedEdit {
  readonly kind: Kind;
  readonly id: Id | undefined;
  /** It is absent if the entity's new form is not known. */
  readonly change?: Change;
}

/** A moment between two edits. It leads only to later ones, so what no load needs is collected. */
interface Moment {
  next?: { readonly edit: LoggedEdit; readonly moment: Moment };
}

/** The edits that a load in flight may have missed, since nobody knows yet which entities it brings. */
export class EditLog {
  readonly #runtime: Runtime;
  readonly #loads = new WeakMap<Declaration, { since: Moment; task: Task<unknown> | undefined }>();
  /**
   * For a load that has answered at once, how many edits there had been by then. It gets no `Moment`,
   * because a live stream may never answer again, and would keep every later edit alive.
   */
  readonly #countsAtImmediateAnswer = new WeakMap<Task<unknown>, number>();
  #count = 0;
  #now: Moment = {};
  /** What the server transferred is older than any edit. It is usable until the application is stable. */
  #start: Moment | undefined = this.#now;

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  add(edit: LoggedEdit): void {
    if (this.#runtime.hasBeenStable) this.#start = undefined;
    const moment: Moment = {};
    this.#now.next = { edit, moment };
    this.#now = moment;
    this.#count++;
  }

  /** Call it after every event of a state. For an answer, it gives the edits since the request. */
  follow(declaration: Declaration, arrival: Arrival | undefined): LoggedEdit[] {
    const { awaitsServer, hasOnlyImmediateAnswers, isUnanswered, task } = declaration.state.loads;
    const load = this.#loads.get(declaration);
    if (!awaitsServer) this.forget(declaration);
    else if (!load || (isUnanswered && task !== load.task)) {
      this.#loads.set(declaration, { since: this.#now, task });
    }
    const counts = this.#countsAtImmediateAnswer;
    if (task && hasOnlyImmediateAnswers && !awaitsServer && !counts.has(task)) {
      counts.set(task, this.#count);
    }

    const edits: LoggedEdit[] = [];
    if (!arrival || arrival === 'set') return edits;
    const since = arrival === 'transferred' ? this.#start : load?.since;
    for (let step = since?.next; step; step = step.moment.next) edits.push(step.edit);
    return edits;
  }

  /** Whether anything was edited since the load's immediate answer, as from `startWith(cached)`. */
  hasEditsSinceImmediateAnswer({ state: { loads } }: Declaration): boolean {
    const count = loads.task && this.#countsAtImmediateAnswer.get(loads.task);
    return count !== undefined && count < this.#count;
  }

  forget(declaration: Declaration): void {
    this.#loads.delete(declaration);
  }
}
