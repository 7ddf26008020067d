import { createEnvironmentInjector, EnvironmentInjector, NgZone, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  createViewModelHolder,
  injectKey,
  injectViewModel,
  provideViewModelConfig,
  provideViewModelScope,
  type ViewModelRef,
} from 'ngx-view-model';
import { liveViewModels } from 'ngx-view-model/testing';
import { PROPERTY_TIMEOUT_MS, runs, steps } from '../../../test/sequences';

afterEach(() => jest.useRealTimers());

/** Key 2 outlives its holders by a second; key n can depend on key n - 1. */
const keepAlive = (key: number) => (key === 2 ? 1000 : 0);

/** The reference: no counts, only who points at what. */
class Model {
  readonly all: { key: number; ends: number; dependency?: number; idleSince?: number }[] = [];
  readonly byKey = new Map<number, number>();
  readonly slots = new Map<number, number>();
  now = 0;

  create(key: number) {
    this.byKey.set(key, this.all.push({ key, ends: 0 }) - 1);
    return this.all.length - 1;
  }
  take(key: number) {
    return this.byKey.get(key) ?? this.create(key);
  }
  end(id: number) {
    this.all[id].ends = 1;
    if (this.byKey.get(this.all[id].key) === id) this.byKey.delete(this.all[id].key);
  }
  refresh(old: number) {
    const next = this.create(this.all[old].key);
    for (const [slot, id] of this.slots) if (id === old) this.slots.set(slot, next);
    for (const it of this.all) if (it.dependency === old) it.dependency = next;
    this.end(old);
  }
  settle() {
    for (const key of [2, 1, 0]) {
      const id = this.byKey.get(key);
      if (id === undefined) continue;
      const it = this.all[id];
      const held =
        [...this.slots.values()].includes(id) ||
        this.all.some((p) => !p.ends && p.dependency === id);
      it.idleSince = held ? undefined : (it.idleSince ?? this.now);
      if (!held && this.now - it.idleSince! >= keepAlive(key)) this.end(id);
    }
  }
}

it(
  'ends every instance exactly once, when the reference model does',
  () => {
    jest.useFakeTimers();
    let fails = false;
    let built: Vm[] = [];
    class Vm {
      readonly key = injectKey<number>();
      readonly dependency: ViewModelRef<Vm> = injectViewModel(Vm, { key: this.key - 1 });
      ends = 0;
      constructor() {
        if (fails) throw new Error('constructor');
        built.push(this);
      }
      onInit() {
        if (this.key) throw new Error('hook');
      }
      onDispose() {
        this.ends++;
        if (this.key !== 1) throw new Error('hook');
      }
    }
    TestBed.configureTestingModule({
      providers: [provideViewModelConfig({ onError: () => undefined })],
    });
    const render = () => TestBed.inject(NgZone).run(() => TestBed.tick());
    const newScope = () =>
      createEnvironmentInjector(provideViewModelScope(Vm), TestBed.inject(EnvironmentInjector));

    // Every step ends in a render, but for `hand over`, whose two halves share one.
    const sequence = steps(
      'read',
      'read',
      'unmount',
      'hand over',
      'refresh',
      'depend',
      'wait',
      'fail',
      'end scope',
    );
    fc.assert(
      fc.property(sequence, (list) => {
        built = [];
        const model = new Model();
        let scope = newScope();
        const mount = (initial: number) => {
          const [key, injector] = [signal(initial), createEnvironmentInjector([], scope)];
          return { key, injector, ref: injectViewModel(Vm, { key, injector }) };
        };
        const holders = new Map<number, ReturnType<typeof mount>>();
        const refOf = (slot: number) => holders.get(slot)!.ref;
        const unmount = (slot: number) => {
          holders.get(slot)?.injector.destroy();
          holders.delete(slot);
          model.slots.delete(slot);
        };

        for (const [kind, slot, key] of [...list, ['end scope', 0, 0] as const]) {
          const id = model.slots.get(slot);
          if (kind === 'unmount' || kind === 'hand over') unmount(slot);
          if (kind === 'read' || kind === 'hand over') {
            if (!holders.has(slot)) holders.set(slot, mount(key));
            holders.get(slot)!.key.set(key);
            model.slots.set(slot, model.take(key));
            expect(refOf(slot)()).toBe(built[model.slots.get(slot)!]);
            const visitor = createViewModelHolder({ injector: scope });
            visitor.get(Vm, { key, keepAliveMs: keepAlive(key) });
            visitor.dispose();
          } else if (kind === 'refresh' && id !== undefined) {
            refOf(slot).refresh();
            model.refresh(id);
          } else if (kind === 'fail' && id !== undefined) {
            fails = true;
            expect(refOf(slot).refresh).toThrow('constructor');
            expect(injectViewModel(Vm, { key: 9, injector: holders.get(slot)!.injector })).toThrow(
              'constructor',
            );
            fails = false;
          } else if (kind === 'depend' && id !== undefined && model.all[id].key) {
            built[id].dependency();
            model.all[id].dependency = model.take(model.all[id].key - 1);
          } else if (kind === 'wait') {
            jest.advanceTimersByTime(600);
            model.now += 600;
          } else if (kind === 'end scope') {
            scope.destroy();
            for (const index of model.all.keys()) model.end(index);
            expect(liveViewModels()).toEqual([]);
            for (const index of [0, 1, 2]) unmount(index);
            scope = newScope();
          }
          render();
          model.settle();
          expect(built.map((vm) => vm.ends)).toEqual(model.all.map((it) => it.ends));
        }
        scope.destroy();
      }),
      runs,
    );
  },
  PROPERTY_TIMEOUT_MS,
);
