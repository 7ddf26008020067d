import { type EnvironmentInjector, runInInjectionContext, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  derivedState,
  injectViewModel,
  type ReadonlyAsyncState,
  ViewModelRegistry,
} from 'ngx-view-model';
import { act, child } from './support';
import {
  type Lifetime,
  LIFETIMES,
  type ListKind,
  type Manner,
  SETTINGS,
  type TodosVm,
} from './todo-list';
import { type Filter, PAGE_SIZE, type Todo, TodoServer } from './todo-server';
import { print, setHidden, Story } from './story';
import type { VirtualClock } from './virtual-clock';

const WRITES = ['tick', 'tick', 'tick', 'add', 'add', 'remove', 'remove'] as const;
const READS = ['filter', 'more', 'more', 'more', 'invalidate', 'change elsewhere'] as const;
const MOVES = ['hide', 'leave', 'sign out'] as const;
const POLL_MS = 250;

const anyStep = fc.record({
  action: fc.constantFrom(...WRITES, ...READS, ...MOVES),
  row: fc.nat(5),
  manner: fc.constantFrom<Manner>('optimistic', 'row queue', 'list queue', 'update'),
  /** With no wait, the next step comes before any promise or render. */
  wait: fc.constantFrom(600, 200, 80, 30, 5, 0, undefined),
});

export const anyPlan = fc.record({
  lifetime: fc.constantFrom<Lifetime>('kept', 'singleton', 'private'),
  newestFirst: fc.boolean(),
  rows: fc.constantFrom(8, 5, 4, 1, 0),
  trouble: fc.constantFrom(0, 0.1, 0.25),
  // A poll puts right what a missing reload left wrong, so most visits go without.
  polls: fc.constantFrom(false, false, false, false, true),
  recovery: fc.constantFrom('retry', 'return'),
  seed: fc.noShrink(fc.noBias(fc.integer())),
  steps: fc.array(anyStep, { maxLength: 20, size: 'max' }),
});

type ValueOf<T> = T extends fc.Arbitrary<infer Value> ? Value : never;
type View = ReadonlyAsyncState<Todo[] | null>;

/** One visitor, who follows a plan and compares the screen with the server. */
export class Visit {
  private readonly story: Story;
  private readonly filter = signal<Filter>('all');
  private readonly registry = TestBed.inject(ViewModelRegistry);
  private readonly server: TodoServer;
  private readonly type: typeof TodosVm;
  private page: { injector: EnvironmentInjector; vm: () => TodosVm; derived: View } | undefined;
  /** Derived from the instance that was evicted last, by something that outlives it and follows no ref. */
  private badge: View | undefined;
  private readonly writes = new Set<{ text: string; manner: Manner }>();
  private isPolling = true;
  private added = 0;

  constructor(
    kind: ListKind,
    private readonly plan: ValueOf<typeof anyPlan>,
    private readonly clock: VirtualClock,
  ) {
    this.story = new Story(clock);
    this.server = new TodoServer(plan, (line) => this.story.log(line));
    const pollMs = plan.polls ? () => (this.isPolling ? POLL_MS : undefined) : undefined;
    const { server, filter } = this;
    TestBed.inject(SETTINGS).current = { ...plan, server, kind, filter, pollMs };
    this.type = LIFETIMES[plan.lifetime];
  }

  /** Rejects with the story of the visit if it goes wrong. */
  async run(): Promise<void> {
    try {
      act(() => this.enter());
      await this.pass(this.plan.seed % 4 ? 400 : 20);
      for (const step of this.plan.steps) {
        act(() => this.take(step));
        this.look();
        if (step.wait !== undefined) await this.pass(step.wait);
      }
      await this.judge();
    } finally {
      this.leave();
      setHidden(false);
      this.registry.evictAll({ dropQueued: true });
      await this.clock.pass(2000);
    }
  }

  private take({ action, row, manner }: ValueOf<typeof anyStep>): void {
    if (action === 'invalidate' || action === 'change elsewhere') {
      this.story.log(action);
      if (action !== 'invalidate') this.server.insert(this.server.user, `new${++this.added}`);
      return void this.registry.invalidate(this.type);
    }
    if (action === 'filter') {
      this.filter.update((it) => (it === 'all' ? 'open' : 'all'));
      return this.story.log(`filter ${this.filter()}`);
    }
    if (action === 'sign out') return this.signOut(row % 2 === 0);
    // Whoever wants to do anything else must first come back.
    if (!this.page || document.visibilityState === 'hidden') return this.enter();
    if (action === 'leave') return this.leave();
    if (action === 'hide') {
      this.story.log('hide');
      return setHidden(true);
    }
    const vm = this.page.vm();
    if (action === 'more') {
      this.story.log('more');
      return void vm.paged?.loadMore();
    }
    if (action === 'add') {
      const text = `new${++this.added}`;
      return this.write(action, text, manner, () => vm.add(text, manner));
    }
    const rows = vm.todos.value() ?? [];
    const todo = rows[row % rows.length] as Todo | undefined;
    if (!todo || todo.id < 0) return;
    // A row that is unticked may enter a filter at a place that no `updateState` could predict.
    const done = manner === 'update' || !todo.done;
    this.write(action, todo.text, manner, () =>
      action === 'tick' ? vm.tick(todo, done, manner) : vm.remove(todo, manner),
    );
  }

  /** An `updateState` predicts its write only if the row has no other, so the row's buttons are disabled. */
  private write(action: string, text: string, manner: Manner, save: () => Promise<unknown>): void {
    for (const other of this.writes) {
      if (other.text === text && (other.manner === 'update' || manner === 'update')) return;
    }
    const write = { text, manner };
    this.story.log(`${action} ${text} (${manner})`);
    this.writes.add(write);
    void save().then(() => this.writes.delete(write));
  }

  private enter(): void {
    this.story.log('enter');
    setHidden(false);
    if (this.page) return;
    const injector = child();
    this.page = runInInjectionContext(injector, () => {
      const vm = injectViewModel(this.type);
      const source = () => vm().todos;
      return { injector, vm, derived: derivedState(source, (rows) => rows) };
    });
  }

  private leave(): void {
    this.story.log('leave');
    this.page?.injector.destroy();
    this.page = undefined;
  }

  private signOut(leavesPage: boolean): void {
    // Eviction does not end a private view model, so the manual says to leave its page first.
    if (leavesPage || this.plan.lifetime === 'private') this.leave();
    const [shared] = this.registry.find(this.type);
    this.badge =
      shared && TestBed.runInInjectionContext(() => derivedState(shared.todos, (rows) => rows));
    this.look();
    this.server.user = this.server.user === 'ann' ? 'bob' : 'ann';
    this.story.log(`sign in as ${this.server.user}`);
    this.registry.evictAll({ dropQueued: true });
  }

  private async judge(): Promise<void> {
    const { server, plan } = this;
    const polls = plan.polls ? this.story.elapsed / POLL_MS + 1 : 0;
    this.isPolling = false;
    act(() => this.enter());
    await this.settle();

    // Each step, each poll and each entry may cost two loads of every page.
    const pages = this.vm.paged ? Math.ceil((plan.rows + this.added + 1) / PAGE_SIZE) : 1;
    if (server.reads > (plan.steps.length + polls + 2) * 2 * pages)
      this.story.fail('Too many requests.');

    server.trouble = 0;
    if (server.lastRead !== 'answer') await this.recover();
    this.compare();
    for (let presses = 0; this.vm.paged?.hasMore(); presses++) {
      if (presses > pages) this.story.fail('More never reaches the end.');
      this.story.log('more');
      void act(() => this.vm.paged?.loadMore());
      await this.settle();
      this.compare();
    }
  }

  private async recover(): Promise<void> {
    const { todos, paged } = this.vm;
    const hasFailed = this.server.lastRead === 'failure';
    if (hasFailed && !todos.error() && !paged?.loadMore.error())
      this.story.fail('A failure is hidden.');
    // A load that ends with no value is no failure, so nothing but a retry is sure to follow it.
    if (hasFailed && this.plan.recovery === 'return') {
      act(() => this.leave());
      await this.pass(50);
      act(() => this.enter());
    } else {
      this.story.log('retry');
      void act(() => (hasFailed && !todos.error() ? paged?.loadMore() : todos.reload()));
    }
    await this.settle();
  }

  private compare(): void {
    const { todos, paged } = this.vm;
    const truth = this.server.rowsOf(this.server.user, this.filter());
    for (const view of [todos, this.page!.derived]) {
      const rows = view.value() ?? [];
      const [shown, due] = [rows, paged?.hasMore() ? truth.slice(0, rows.length) : truth].map(
        print,
      );
      if (shown !== due)
        this.story.fail(`The rows are wrong.\nScreen: ${shown}\nServer: ${print(truth)}`);
      if (view.isLoading()) this.story.fail('It still shows as loading.');
    }
  }

  private async settle(): Promise<void> {
    for (let rounds = 0, reads = -1; this.server.open || reads !== this.server.reads; rounds++) {
      if (rounds > 50) this.story.fail('The requests never end.');
      reads = this.server.reads;
      await this.pass(500);
    }
    if (this.writes.size || this.vm.paged?.loadMore.isRunning())
      this.story.fail('A call never ends.');
  }

  /** What must hold at every moment. */
  private look(): void {
    const { user, complaints } = this.server;
    if (complaints.length) this.story.fail(complaints[0]);
    for (const view of [this.page?.vm().todos, this.page?.derived, this.badge]) {
      if (view?.value()?.some((row) => row.owner !== user))
        this.story.fail("Another user's row shows.");
    }
  }

  private get vm(): TodosVm {
    return this.page!.vm();
  }

  private pass(ms: number): Promise<void> {
    return this.clock.pass(ms, () => this.look());
  }
}
