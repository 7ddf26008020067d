import { ChangeDetectionStrategy, Component, type Injector, input, signal } from '@angular/core';
import {
  eventsOf,
  type EventStream,
  eventStream,
  injectKey,
  injectViewModel,
  listen,
  provideViewModelConfig,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { firstValueFrom, map, type Observable, Subject, take } from 'rxjs';
import { child, mount, render } from '../../test/support';

type Listen = (
  stream: EventStream<number>,
  hear: (event: number) => void,
  injector: Injector,
) => unknown;
const WAYS: [string, Listen][] = [
  ['listen', (stream, hear, injector) => listen(stream, hear, { injector })],
  [
    'listen on its Observable',
    (stream, hear, injector) => listen(stream.asObservable(), hear, { injector }),
  ],
  [
    'listen on a piped Observable',
    (stream, hear, injector) => listen(stream.asObservable().pipe(map(Number)), hear, { injector }),
  ],
  [
    'eventsOf',
    (stream, hear, injector) => (
      listen(
        eventsOf(() => stream),
        hear,
        { injector },
      ),
      render()
    ),
  ],
  ['subscribe', (stream, hear) => stream.asObservable().pipe(map(Number)).subscribe(hear)],
];

function setUp(buffer: number) {
  const owner = child();
  const heard: unknown[] = [];
  const stream = eventStream<number>({ buffer, injector: owner });
  return { owner, heard, stream, hear: (event: number) => void heard.push(event) };
}

describe.each(WAYS)('through %s', (_way, start) => {
  it.each([
    [0, [4]],
    [2, [2, 3, 4]],
  ])('with buffer %i, the first listener hears %j', (buffer, expected) => {
    const { stream, heard, hear } = setUp(buffer);
    for (const event of [1, 2, 3]) stream.emit(event);
    start(stream, hear, child());
    stream.emit(4);
    expect(heard).toEqual(expected);
  });

  it('an event that a listener emits before it ends the owner still arrives', () => {
    const { owner, stream, heard, hear } = setUp(0);
    const trigger = eventStream();
    start(stream, hear, child());
    trigger.asObservable().subscribe(() => (stream.emit(1), stream.emit(2), owner.destroy()));
    trigger.emit();
    expect(heard).toEqual([1, 2]);
  });

  it('a listener that starts inside another hears the buffer before newer events', () => {
    const { stream, heard, hear } = setUp(5);
    const trigger = eventStream();
    stream.emit(1);
    trigger
      .asObservable()
      .subscribe(() => (stream.emit(2), start(stream, hear, child()), stream.emit(3)));
    trigger.emit();
    expect(heard).toEqual([1, 2, 3]);
  });

  it('what was buffered when the owner ended goes to the next listener', () => {
    const { owner, stream, heard, hear } = setUp(2);
    stream.emit(1);
    owner.destroy();
    stream.emit(2);
    start(stream, hear, child());
    expect(heard).toEqual([1]);
  });
});

describe('a listener that leaves', () => {
  it('takes one buffered event each time with firstValueFrom', async () => {
    const { stream } = setUp(3);
    for (const event of [1, 2, 3]) stream.emit(event);
    const next = () => firstValueFrom(stream.asObservable().pipe(map(String)));
    expect([await next(), await next(), await next()]).toEqual(['1', '2', '3']);
  });

  it('leaves in the buffer what was already on its way to it', async () => {
    const { stream, heard, hear } = setUp(3);
    const trigger = eventStream();
    stream.asObservable().pipe(take(1)).subscribe(hear);
    trigger.asObservable().subscribe(() => (stream.emit(1), stream.emit(2)));
    trigger.emit();
    expect([heard, await firstValueFrom(stream.asObservable())]).toEqual([[1], 2]);
  });

  it('leaves in the buffer what its own owner emits as it ends', async () => {
    const { stream, heard, hear } = setUp(1);
    const injector = child();
    injector.onDestroy(() => stream.emit(1));
    listen(stream, hear, { injector });
    injector.destroy();
    expect([heard, await firstValueFrom(stream.asObservable())]).toEqual([[], 1]);
  });
});

describe('a subscriber', () => {
  it('hears the last event and then completes, as with a Subject', () => {
    const [subject, { owner, stream }] = [new Subject<number>(), setUp(0)];
    const run = (source: Observable<number>, emitAndEnd: () => void) => {
      const log: unknown[] = [];
      const trigger = eventStream();
      source.subscribe({ next: (event) => log.push(event), complete: () => log.push('complete') });
      listen(trigger, emitAndEnd, { injector: child() });
      trigger.emit();
      return log;
    };
    expect(run(subject, () => (subject.next(1), subject.complete()))).toEqual([1, 'complete']);
    expect(run(stream.asObservable(), () => (stream.emit(1), owner.destroy()))).toEqual([
      1,
      'complete',
    ]);
  });

  it('gets a buffer that is longer than the notification limit', () => {
    const { stream, heard, hear } = setUp(Infinity);
    for (let event = 0; event < 12_000; event++) stream.emit(event);
    stream.asObservable().subscribe(hear);
    expect(heard).toHaveLength(12_000);
  });
});

describe('eventsOf', () => {
  class ItemVm {
    readonly id = injectKey<string>();
    readonly saved = eventStream<string>();
    onInit() {
      this.saved.emit(`${this.id} started`);
    }
  }

  it('follows an input under an OnPush parent, from before it is set', async () => {
    const heard: string[] = [];
    @Component({
      selector: 'vm-item',
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '',
    })
    class Item {
      readonly id = input.required<string>();
      readonly vm = injectViewModel(ItemVm, { key: this.id });
      readonly stop = listen(
        eventsOf(() => this.vm().saved),
        (event) => heard.push(event),
      );
    }
    @Component({
      imports: [Item],
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '<vm-item [id]="id()" />',
    })
    class Host {
      readonly id = signal('a');
    }
    const { host, text, fixture } = await mount(Host);
    await text(() => host.id.set('b'));
    const [a, b] = ['a', 'b'].map((key) => createViewModel(ItemVm, { key }));
    a.saved.emit('a saved');
    b.saved.emit('b saved');
    fixture.destroy();
    b.saved.emit('too late');
    expect(heard).toEqual(['a started', 'b started', 'b saved']);
  });

  it('moves with the key, before any effect has run', () => {
    const [key, injector, heard] = [signal<string | null>('a'), child(), jest.fn()];
    const [a, b] = ['a', 'b'].map((key) => createViewModel(ItemVm, { key }));
    const ref = injectViewModel(ItemVm, { key, optional: true, injector });
    listen(
      eventsOf(() => ref()?.saved),
      (event) => heard(event),
      { injector },
    );
    for (const id of ['a', 'b', null]) {
      key.set(id);
      for (const vm of [a, b]) vm.saved.emit(`${vm.id} while ${id}`);
    }
    expect(heard.mock.calls).toEqual([['a while a'], ['b while b']]);
  });

  it('reports what is no stream, and refuses what is no function', () => {
    const onError = jest.fn();
    listen(
      eventsOf(() => ({}) as never),
      jest.fn(),
      { injector: child(provideViewModelConfig({ onError })) },
    );
    render();
    expect(String(onError.mock.calls)).toContain('NVM0302');
    expect(() => eventsOf(eventStream() as never)).toThrow('NVM0106');
  });
});

describe('listen with a selector', () => {
  it('delivers the part when it changes', () => {
    const [count, heard] = [signal(1), jest.fn()];
    listen(count, (value) => value > 2, heard, { injector: child() });
    for (const value of [2, 3, 4]) {
      count.set(value);
      render();
    }
    expect(heard.mock.calls).toEqual([[true, false]]);
  });
});
