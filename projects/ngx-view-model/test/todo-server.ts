import { Observable } from 'rxjs';

export interface Todo {
  readonly id: number;
  /** No two rows have the same text. */
  readonly text: string;
  readonly owner: string;
  readonly done: boolean;
}

export interface TodoPage {
  readonly rows: Todo[] | null;
  readonly next: number | undefined;
}

export type Filter = 'all' | 'open';
export type Outcome = 'answer' | 'failure' | 'nothing';

export interface ServerSettings {
  readonly seed: number;
  readonly rows: number;
  readonly newestFirst: boolean;
  /** The share of requests that fail. Half as many again complete with no value. */
  readonly trouble: number;
  /** Whether only writes have trouble. */
  readonly hasSureReads?: boolean;
}

export const PAGE_SIZE = 3;
export const REFUSED = new Error('The server refused.');

export const matches = (todo: Todo, filter: Filter): boolean => filter === 'all' || !todo.done;

/**
 * Keeps the to-do rows of several users, and knows nothing of the library. It acts on a request after
 * one random delay and answers after another, so requests overtake each other in both directions.
 */
export class TodoServer {
  /** Who is signed in. A request belongs to the user of the moment at which it is sent. */
  user = 'ann';
  trouble: number;
  /** How many reads were sent, and how many requests of any kind have not been answered. */
  reads = 0;
  open = 0;
  /** How the last read ended that the client still listened to. */
  lastRead: Outcome = 'answer';
  readonly complaints: string[] = [];
  private rows: Todo[] = [];
  private lastId = 0;
  private seed: number;

  constructor(
    private readonly settings: ServerSettings,
    private readonly log: (line: string) => void,
  ) {
    this.seed = settings.seed;
    this.trouble = settings.trouble;
    for (let index = 0; index < settings.rows; index++) {
      for (const owner of ['ann', 'bob']) this.insert(owner, `${owner}${index}`, index % 3 === 1);
    }
  }

  /** The truth, with no request. */
  rowsOf(user: string, filter: Filter): Todo[] {
    const rows = this.rows.filter((row) => row.owner === user && matches(row, filter));
    return this.settings.newestFirst ? rows.reverse() : rows;
  }

  /** Adds a row with no request, as another device does. */
  insert(owner: string, text: string, done = false): Todo {
    const row = { id: ++this.lastId, text, owner, done };
    this.rows.push(row);
    return { ...row };
  }

  comesBefore(id: number, other: number): boolean {
    return this.settings.newestFirst ? id > other : id < other;
  }

  list(filter: Filter): Observable<Todo[] | null> {
    return this.read(`list ${filter}`, (user) => toBody(this.rowsOf(user, filter)));
  }

  /** A row that does not exist, or is another user's, is answered with `null`. */
  one(id: number): Observable<Todo | null> {
    return this.read(`row ${id}`, (user) => {
      const row = this.rowsOf(user, 'all').find((it) => it.id === id);
      return row ? { ...row } : null;
    });
  }

  pageAt(offset: number, filter: Filter): Observable<TodoPage> {
    return this.read(`${filter} at ${offset}`, (user) => {
      const [rows, end] = [this.rowsOf(user, filter), offset + PAGE_SIZE];
      return { rows: toBody(rows.slice(offset, end)), next: end < rows.length ? end : undefined };
    });
  }

  /** The cursor is the id of a row, which need not exist any more, or 0 for the start. */
  pageAfter(id: number, filter: Filter): Observable<TodoPage> {
    return this.read(`${filter} after ${id}`, (user) => {
      const rest = this.rowsOf(user, filter).filter((row) => !id || this.comesBefore(id, row.id));
      const next = rest.length > PAGE_SIZE ? rest[PAGE_SIZE - 1].id : undefined;
      return { rows: toBody(rest.slice(0, PAGE_SIZE)), next };
    });
  }

  add(author: string, text: string): Observable<Todo> {
    return this.write(`add ${text}`, author, () => this.insert(author, text));
  }

  tick(author: string, id: number, done: boolean): Observable<null> {
    return this.write(`tick ${id} ${done}`, author, () => {
      this.rows = this.rows.map((row) => (row.id === id ? { ...row, done } : row));
      return null;
    });
  }

  /** Unlike a tick, this must not be made twice. */
  stress(author: string, id: number): Observable<null> {
    return this.write(`stress ${id}`, author, () => {
      this.rows = this.rows.map((row) => (row.id === id ? { ...row, text: `${row.text}!` } : row));
      return null;
    });
  }

  remove(author: string, id: number): Observable<null> {
    return this.write(`remove ${id}`, author, () => {
      this.rows = this.rows.filter((row) => row.id !== id);
      return null;
    });
  }

  private read<T>(name: string, handle: (user: string) => T): Observable<T> {
    return this.request(
      name,
      handle,
      () => this.reads++,
      (outcome) => (this.lastRead = outcome),
    );
  }

  private write<T>(name: string, author: string, handle: () => T): Observable<T> {
    return this.request(name, handle, () => {
      if (author !== this.user) this.complaints.push(`${author}'s write went out as ${this.user}.`);
    });
  }

  /** A refused request has no effect, and one with no value may have one. Cancelling stops neither. */
  private request<T>(
    name: string,
    handle: (user: string) => T,
    onSent: () => void,
    onHeard?: (outcome: Outcome) => void,
  ): Observable<T> {
    return new Observable((client) => {
      const { user } = this;
      const trouble = onHeard && this.settings.hasSureReads ? 0 : this.trouble;
      const luck = this.random();
      const outcome = luck < trouble ? 'failure' : luck < trouble * 1.5 ? 'nothing' : 'answer';
      const acts = outcome === 'answer' || (outcome === 'nothing' && this.random() < 0.5);
      this.open++;
      this.log(`  sent: ${name}`);
      onSent();
      setTimeout(() => {
        const body = acts ? handle(user) : undefined;
        if (acts) this.log(`  done: ${name}`);
        setTimeout(() => {
          this.open--;
          if (client.closed) return;
          this.log(`  ${outcome}: ${name}`);
          onHeard?.(outcome);
          if (outcome === 'failure') return client.error(REFUSED);
          if (outcome === 'answer') client.next(body as T);
          client.complete();
        }, this.delay());
      }, this.delay());
    });
  }

  /** Most delays are short, and a few outlast several steps of a visitor. */
  private delay(): number {
    return Math.floor(this.random() ** 2 * 200);
  }

  /** The Mulberry32 generator. */
  private random(): number {
    let bits = (this.seed = (this.seed + 0x6d2b79f5) | 0);
    bits = Math.imul(bits ^ (bits >>> 15), bits | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  }
}

/** An empty list is answered with `null`, as by a 204. */
function toBody(rows: Todo[]): Todo[] | null {
  return rows.length ? rows.map((row) => ({ ...row })) : null;
}
