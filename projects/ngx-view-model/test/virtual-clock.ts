import { setImmediate } from 'node:timers';

interface Timer {
  readonly at: number;
  readonly run: () => void;
}

/** Stands in for the timers and `Date.now`. It costs a fraction of Jest's asynchronous fake clock. */
export class VirtualClock {
  now = 0;
  private readonly timers = new Map<number, Timer>();
  private lastId = 0;

  /** Gives the function that puts the real clock back. */
  install(): () => void {
    const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = globalThis;
    const { now } = Date;
    Date.now = () => this.now;
    Object.assign(globalThis, {
      setTimeout: (run: () => void, ms = 0) => {
        this.timers.set(++this.lastId, { at: this.now + Math.max(ms, 0), run });
        return this.lastId;
      },
      clearTimeout: (id: number) => this.timers.delete(id),
      // Angular races a frame against a timer, and here the timer always wins.
      requestAnimationFrame: () => 0,
      cancelAnimationFrame: () => undefined,
    });
    return () => {
      Date.now = now;
      Object.assign(globalThis, {
        setTimeout,
        clearTimeout,
        requestAnimationFrame,
        cancelAnimationFrame,
      });
    };
  }

  /** Lets time pass. After each timer, every promise that is ready runs, and then `look`. */
  async pass(ms: number, look?: () => void): Promise<void> {
    const end = this.now + ms;
    for (let turns = 0; turns < 10_000; turns++) {
      await new Promise((resolve) => setImmediate(resolve));
      look?.();
      let next: [number, Timer] | undefined;
      for (const entry of this.timers) if (!next || entry[1].at < next[1].at) next = entry;
      if (!next || next[1].at > end) {
        this.now = end;
        return;
      }
      this.timers.delete(next[0]);
      this.now = next[1].at;
      next[1].run();
    }
    throw new Error('The timers never end.');
  }
}
