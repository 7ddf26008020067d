import { listQueue, type Queue } from '../async/queued';
import type { Runtime } from '../core/instance/instance';
import type { Write } from './write';

type AnyWrite = Pick<Write<unknown>, 'start' | 'drop' | 'isSettled'> & {
  readonly listeners: { add(listener: { cancelled(): void; settled(): void }): unknown };
};

/** Sends the writes of each key one after another. */
export class WriteQueues implements Queue {
  readonly #runtime: Runtime | null;
  /** For each key, the write that has been sent, and then those that wait. */
  readonly #lines = new Map<string | number, AnyWrite[]>();
  /** The lines that are being moved up, further down the call stack. */
  readonly #advancing = new Set<AnyWrite[]>();

  constructor(runtime: Runtime | null) {
    this.#runtime = runtime;
  }

  add(key: string | number, write: AnyWrite): void {
    const line = this.#lines.get(key) ?? [];
    this.#lines.set(key, line);
    line.push(write);
    listQueue(this.#runtime, this, true);
    write.listeners.add({ cancelled: () => undefined, settled: () => this.#advance(key, line) });
    if (line.length > 1) return;
    write.start();
    this.#advance(key, line);
  }

  dropQueued(): void {
    for (const line of this.#lines.values()) for (const write of line.slice(1)) write.drop();
  }

  /** This is a loop, since a long line of synchronous writes would overflow the stack. */
  #advance(key: string | number, line: AnyWrite[]): void {
    if (this.#advancing.has(line)) return;
    this.#advancing.add(line);
    while (line[0]?.isSettled) {
      line.shift();
      line[0]?.start();
    }
    this.#advancing.delete(line);
    if (!line.length && this.#lines.get(key) === line) this.#lines.delete(key);
    listQueue(this.#runtime, this, this.#lines.size > 0);
  }
}
