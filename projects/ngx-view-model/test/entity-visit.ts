import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  createViewModelHolder,
  injectEntities,
  type ViewModelHolder,
  ViewModelRegistry,
} from 'ngx-view-model';
import { defaultIfEmpty, firstValueFrom, type Observable } from 'rxjs';
import { DetailVm, ListVm, PagesVm, type RowsVm, SERVER, TODO } from './entity-pages';
import { print, setHidden, Story } from './story';
import { act, child } from './support';
import { PAGE_SIZE, type Todo, TodoServer } from './todo-server';
import type { VirtualClock } from './virtual-clock';

const ROWS = 7;
const PLACES = ['list', 'pages', 'detail'] as const;
const WRITES = ['tick', 'tick', 'stress', 'stress', 'remove', 'tick, then update'] as const;
const READS = ['more', 'more', 'invalidate one', 'invalidate all', 'add elsewhere'] as const;

const anyStep = fc.record({
  action: fc.constantFrom(...WRITES, ...READS, ...PLACES, ...PLACES, 'hide', 'sign out'),
  row: fc.nat(3),
  /** With no wait, the next step comes before any promise or render. */
  wait: fc.constantFrom(600, 200, 80, 30, 5, 0, undefined),
});

export const anyEntityPlan = fc.record({
  trouble: fc.constantFrom(0, 0.1, 0.25),
  // A retry puts right what a missing edit left wrong, so most visits need none.
  hasSureReads: fc.constantFrom(true, true, true, false),
  seed: fc.noShrink(fc.noBias(fc.integer())),
  steps: fc.array(anyStep, { maxLength: 20, size: 'max' }),
});

type ValueOf<T> = T extends fc.Arbitrary<infer Value> ? Value : never;
type Place = (typeof PLACES)[number];

interface OpenWrite {
  readonly id: number;
  readonly action: (typeof WRITES)[number];
  readonly done: boolean;
}

/** One visitor, who opens and closes three pages over the same rows and writes through their entity. */
export class EntityVisit {
  private readonly story: Story;
  private readonly server: TodoServer;
  private readonly registry = TestBed.inject(ViewModelRegistry);
  private readonly todos = TestBed.runInInjectionContext(() => injectEntities(TODO));
  private readonly pages = new Map<Place, { holder: ViewModelHolder; vm: RowsVm }>();
  private readonly writes = new Set<OpenWrite>();
  private detailId = 1;

  constructor(
    private readonly plan: ValueOf<typeof anyEntityPlan>,
    private readonly clock: VirtualClock,
  ) {
    this.story = new Story(clock);
    const settings = { ...plan, rows: ROWS, newestFirst: false };
    this.server = new TodoServer(settings, (line) => this.story.log(line));
    TestBed.inject(SERVER).current = this.server;
  }

  /** Rejects with the story of the visit if it goes wrong. */
  async run(): Promise<void> {
    try {
      act(() => this.open('list'));
      await this.pass(this.plan.seed % 4 ? 400 : 20);
      for (const step of this.plan.steps) {
        act(() => this.take(step));
        if (step.wait !== undefined) await this.pass(step.wait);
      }
      await this.judge();
    } finally {
      setHidden(false);
      for (const place of PLACES) this.close(place);
      this.registry.evictAll({ dropQueued: true });
      await this.clock.pass(2000);
    }
  }

  private take({ action, row }: ValueOf<typeof anyStep>): void {
    const { server, todos } = this;
    // Ann's rows have the odd ids, and Bob's the even ones.
    const id = row * 2 + (server.user === 'ann' ? 1 : 2);
    this.story.log(`${action} ${id}`);
    setHidden(action === 'hide');
    if (action === 'list' || action === 'pages' || action === 'detail') {
      if (this.pages.has(action)) return this.close(action);
      if (action === 'detail') this.detailId = id;
      this.open(action);
    } else if (action === 'more') {
      void (this.pages.get('pages')?.vm as PagesVm | undefined)?.state.loadMore();
    } else if (action === 'invalidate one') {
      void todos.invalidate(id);
    } else if (action === 'invalidate all' || action === 'add elsewhere') {
      if (action === 'add elsewhere') server.insert(server.user, `new${this.story.elapsed}`);
      void todos.invalidate();
    } else if (action === 'sign out') {
      for (const place of PLACES) this.close(place);
      server.user = server.user === 'ann' ? 'bob' : 'ann';
      this.writes.clear();
      this.registry.evictAll({ dropQueued: true });
      if (todos.find(id)) this.story.fail("A former user's row is found.");
    } else if (action !== 'hide') {
      this.write({ id, action, done: action === 'tick' ? !todos.find(id)?.done : true });
    }
  }

  private write(write: OpenWrite): void {
    const { id, action, done } = write;
    const { server, todos } = this;
    // An update predicts its write only if the row has no other, and the library sees no such write.
    const others = [...this.writes].filter((other) => other.id === id);
    if (others.length && [write, ...others].some((it) => it.action === 'tick, then update')) return;

    const save = (change: (todo: Todo) => Todo | null, request: Observable<null>) =>
      todos.optimistic(id, change, () => request);
    const tick = (todo: Todo) => ({ ...todo, done });
    const saving = {
      tick: () => save(tick, server.tick(server.user, id, done)),
      stress: () => save((it) => ({ ...it, text: `${it.text}!` }), server.stress(server.user, id)),
      remove: () => save(() => null, server.remove(server.user, id)),
      'tick, then update': () =>
        firstValueFrom(server.tick(server.user, id, done).pipe(defaultIfEmpty('unknown'))).then(
          (answer) => (answer ? void todos.invalidate(id) : todos.update(id, tick)),
        ),
    }[action]();
    this.writes.add(write);
    const end = () => this.writes.delete(write);
    saving.then(end, end);
  }

  private open(place: Place): void {
    if (this.pages.has(place)) return;
    const holder = createViewModelHolder({ injector: child() });
    const vm =
      place === 'detail'
        ? holder.get(DetailVm, { key: this.detailId })
        : holder.get<RowsVm>(place === 'list' ? ListVm : PagesVm);
    this.pages.set(place, { holder, vm });
  }

  private close(place: Place): void {
    this.pages.get(place)?.holder.dispose();
    this.pages.delete(place);
  }

  private async judge(): Promise<void> {
    const { server, plan, story } = this;
    story.log('open all');
    setHidden(false);
    act(() => PLACES.forEach((place) => this.open(place)));
    await this.settle();
    // Each step may cost two loads of the list, of each row's details and of every page.
    const requests = 1 + 4 + Math.ceil((ROWS + plan.steps.length) / PAGE_SIZE);
    if (server.reads > (plan.steps.length + 2) * 2 * requests) story.fail('Too many requests.');

    server.trouble = 0;
    for (const { vm } of this.pages.values()) if (vm.hadTrouble) void act(() => vm.state.reload());
    await this.settle();
    this.compare();
    const { state } = this.pages.get('pages')!.vm as PagesVm;
    for (let presses = 0; state.hasMore(); presses++) {
      if (presses > requests) story.fail('More never reaches the end.');
      void act(() => state.loadMore());
      await this.settle();
      this.compare();
    }
  }

  private compare(): void {
    const truth = this.server.rowsOf(this.server.user, 'all');
    for (const [place, { vm }] of this.pages) {
      const [shown, due] = [print(vm.rows()), print(vm.expected(truth))];
      if (shown !== due) this.story.fail(`${place} is wrong.\nScreen: ${shown}\nServer: ${due}`);
    }
  }

  private async settle(): Promise<void> {
    for (let rounds = 0, reads = -1; this.server.open || reads !== this.server.reads; rounds++) {
      if (rounds > 50) this.story.fail('The requests never end.');
      reads = this.server.reads;
      await this.pass(500);
    }
    if (this.writes.size) this.story.fail('A write never ends.');
  }

  /** What must hold at every moment. */
  private look(): void {
    const { story, server } = this;
    if (server.complaints.length) story.fail(server.complaints[0]);
    for (const [place, { vm }] of this.pages) {
      for (const row of vm.rows()) {
        if (row.owner !== server.user) story.fail("Another user's row shows.");
        const open = [...this.writes].filter(({ id }) => id === row.id);
        const of = (action: string) => open.filter((write) => write.action === action);
        const isRemoved = of('remove').length > 0;
        const isOld =
          (of('tick').at(-1)?.done ?? row.done) !== row.done ||
          !row.text.endsWith('!'.repeat(of('stress').length));
        // A detail page has no array to remove its row from, and keeps it until the write is over.
        if (isRemoved ? place !== 'detail' : isOld) story.fail(`${place} shows ${print([row])}.`);
      }
    }
  }

  private pass(ms: number): Promise<void> {
    return this.clock.pass(ms, () => this.look());
  }
}
