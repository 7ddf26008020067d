import type { Todo } from './todo-server';
import type { VirtualClock } from './virtual-clock';

/** What has happened during a simulated visit, to be told if it goes wrong. */
export class Story {
  private readonly lines: string[] = [];
  private readonly startedAt: number;

  constructor(private readonly clock: VirtualClock) {
    this.startedAt = clock.now;
  }

  get elapsed(): number {
    return this.clock.now - this.startedAt;
  }

  log(line: string): void {
    this.lines.push(`${this.elapsed} ${line}`);
  }

  fail(verdict: string): never {
    throw new Error(`${verdict}\n${this.lines.join('\n')}`);
  }
}

export function print(rows: Todo[]): string {
  return rows.map(({ id, text, done }) => `${id}:${text}${done ? '+' : ''}`).join(' ');
}

export function setHidden(isHidden: boolean): void {
  if (isHidden === (document.visibilityState === 'hidden')) return;
  const value = isHidden ? 'hidden' : 'visible';
  Object.defineProperty(document, 'visibilityState', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}
