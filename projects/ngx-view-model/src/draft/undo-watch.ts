import type { Owner } from '../core/counting/owner';
import type { Runtime } from '../core/instance/instance';
import { observeUndos } from '../query/write';
import { effectOnce } from '../support/effect-once';

/**
 * Tells a draft whether a change of its source comes from an optimistic write being undone. A source
 * is any function, so nobody knows which states it reads. The draft therefore looks at the source
 * just before and just after each undo. An undo that does not concern the source makes no difference.
 */
export class UndoWatch {
  readonly #owner: Owner;
  readonly #readSource: () => void;
  #openUndos = 0;
  #stop: (() => void) | undefined;

  constructor(owner: Owner, readSource: () => void) {
    this.#owner = owner;
    this.#readSource = readSource;
  }

  /** Whether a change that the draft finds in its source now is the work of an undo. */
  get isUndoing(): boolean {
    return this.#openUndos > 0;
  }

  /** It watches until `stop` is called or the owner ends. */
  start(): void {
    const { runtime, ended } = this.#owner;
    if (this.#stop || !runtime || ended) return;
    const stopObserving = observeUndos(runtime, () => {
      this.#watchNextRender(runtime);
      return this.#open();
    });
    const withdraw = this.#owner.onEnd(stopObserving);
    this.#stop = (): void => {
      stopObserving();
      withdraw();
    };
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  /** An undo reaches a component's input only in the next render, which begins with the root's effects. */
  #watchNextRender(runtime: Runtime): void {
    if (runtime.injector.destroyed) return;
    effectOnce(runtime.injector, () => {
      const close = this.#open();
      runtime.schedule(close, close);
    });
  }

  /** Gives the function to call after the undo. */
  #open(): () => void {
    this.#look();
    this.#openUndos++;
    return () => {
      this.#look();
      this.#openUndos--;
    };
  }

  #look(): void {
    try {
      if (!this.#owner.ended) this.#readSource();
    } catch {
      // Reading a ref can end a view model and cancel its write, and Angular refuses a read within a read.
    }
  }
}
