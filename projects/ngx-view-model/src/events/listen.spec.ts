import { effect, Injector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  command,
  eventStream,
  injectViewModel,
  listen,
  provideViewModelConfig,
  StateViewModel,
  ViewModel,
} from 'ngx-view-model';
import { BehaviorSubject } from 'rxjs';

class Counter extends StateViewModel<number> {
  constructor() {
    super(0);
  }
  set(value: number): void {
    this.setState(value);
  }
}
class Plain extends ViewModel {}

describe('listen', () => {
  const onError = jest.fn();
  const heard = jest.fn();
  let options: { injector: Injector };
  let vm: Counter;

  beforeEach(() => {
    jest.resetAllMocks();
    TestBed.configureTestingModule({ providers: [provideViewModelConfig({ onError })] });
    options = { injector: TestBed.inject(Injector) };
    vm = new Counter();
  });

  it('coalesces a signal, skips its current value and stops', () => {
    const count = signal(0);
    const stop = listen(count, heard, options);
    count.set(1);
    count.set(2);
    TestBed.tick();
    stop();
    count.set(3);
    TestBed.tick();
    expect(heard.mock.calls).toEqual([[2, 0]]);
  });

  it('keeps the order when a listener causes a change', () => {
    listen(
      vm,
      () => {
        vm.set(2);
      },
      options,
    );
    listen(vm, heard, options);
    vm.set(1);
    expect(heard.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });

  it('delivers a selection only when it changes', () => {
    listen(vm, heard, { ...options, select: (count) => count > 1 });
    for (const count of [1, 2, 3]) vm.set(count);
    expect(heard.mock.calls).toEqual([[true, false]]);
  });

  it('skips the current value of an Observable, and ends with its caller', () => {
    const source = new BehaviorSubject(0);
    listen(source, heard, options);
    source.next(1);
    TestBed.resetTestingModule();
    expect(heard.mock.calls).toEqual([[1, 0]]);
    expect(source.observed).toBe(false);
  });

  it('follows a ref to its current instance', () => {
    const key = signal('a');
    const ref = TestBed.runInInjectionContext(() => injectViewModel(Counter, { key }));
    listen(ref, heard, options);
    const first = ref();
    first.set(1);
    key.set('b');
    TestBed.tick();
    first.set(9);
    ref().set(2);
    expect(heard.mock.calls).toEqual([
      [1, 0],
      [0, 1],
      [2, 0],
    ]);
  });

  it('hides what a listener reads from the effect that notified it', () => {
    const plain = new Plain();
    const other = signal(0);
    listen(plain, heard.mockImplementation(other), options);
    effect(() => {
      plain.notifyListeners();
    }, options);
    TestBed.tick();
    other.set(1);
    TestBed.tick();
    expect(heard.mock.calls).toEqual([[plain, plain]]);
  });

  it('skips a listener that an earlier one removed', () => {
    listen(
      vm,
      () => {
        stop();
      },
      options,
    );
    const stop = listen(vm, heard, options);
    vm.set(1);
    expect(heard).not.toHaveBeenCalled();
    expect(onError).not.toHaveBeenCalled();
  });

  it('reports a listener that throws, and calls the rest', () => {
    const error = new Error('no');
    listen(
      vm,
      () => {
        throw error;
      },
      options,
    );
    listen(vm, heard, options);
    vm.set(1);
    expect(onError.mock.calls).toEqual([[error, { kind: 'listener' }]]);
    expect(heard).toHaveBeenCalledTimes(1);
  });

  it('notifies and removes more listeners than the notification limit', () => {
    let calls = 0;
    const stops = Array.from({ length: 10_001 }, () => listen(vm, () => calls++, options));
    vm.set(1);
    for (const stop of stops) stop();
    vm.set(2);
    expect(calls).toBe(10_001);
  });

  it('breaks an endless loop with a coded error, and recovers', () => {
    const stop = listen(
      vm,
      (count) => {
        vm.set(count + 1);
      },
      options,
    );
    vm.set(1);
    expect(onError).toHaveBeenCalledTimes(1);
    expect(String(onError.mock.lastCall)).toMatch(/NVM0301/);
    stop();
    listen(vm, heard, options);
    vm.set(0);
    expect(heard).toHaveBeenCalledTimes(1);
  });

  it('hears equal events', () => {
    const events = eventStream<number>({ buffer: 1 });
    events.emit(1);
    listen(events, heard, options);
    events.emit(1);
    expect(heard.mock.calls).toEqual([
      [1, undefined],
      [1, 1],
    ]);
  });

  it('refuses a command, a plain object and a missing context', () => {
    expect(() =>
      listen(
        command(() => 1),
        heard,
        options,
      ),
    ).toThrow(/NVM\d+/);
    expect(() => listen({} as never, heard, options)).toThrow(/NVM\d+/);
    expect(() => listen(vm, heard)).toThrow(/listen/);
  });
});
