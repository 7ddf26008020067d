import { AsyncPipe } from '@angular/common';
import {
  afterEveryRender,
  ChangeDetectorRef,
  inject,
  Injectable,
  NgZone,
  type Provider,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule } from '@angular/forms';
import {
  asyncState,
  AsyncViewModel,
  injectViewModel,
  listen,
  provideViewModel,
  query,
  StateProperty,
  ViewModel,
} from 'ngx-view-model';
import { BehaviorSubject } from 'rxjs';
import { mountPage } from '../../test/on-push-page';
import { act } from '../../test/support';

describe('a stream that emits again what it emitted before', () => {
  class ListVm extends AsyncViewModel<string[]> {}
  class Page {
    readonly items = ['a'];
    readonly stream = new BehaviorSubject(this.items);
    readonly ticks = new BehaviorSubject(true);
    readonly state = asyncState<string[]>();
    readonly query = query({ loader: () => this.stream });
    readonly vm = new ListVm();
    constructor() {
      void this.state.load(() => this.stream);
      void this.vm.load(() => this.stream);
    }
    push(item: string) {
      this.items.push(item);
      this.stream.next(this.items);
      this.ticks.next(true);
    }
  }

  it.each([
    '@if (stream | async; as list) { {{ list.join() }} }',
    '@if (ticks | async) { {{ items.join() }} }',
    '<p *vmState="ticks">{{ items.join() }}</p>',
    ...['stream', 'state', 'state.asReadonly()', 'query', 'vm'].map(
      (source) => `<p *vmState="${source}; let list">{{ list.join() }}</p>`,
    ),
  ])('redraws %s', async (template) => {
    const { page, text } = await mountPage(Page, template, { imports: [AsyncPipe] });
    expect([
      await text(),
      await text(() => page.push('b')),
      await text(() => page.push('c')),
    ]).toEqual(['a', 'a,b', 'a,b,c']);
  });

  it("is no change for a listener of the state's value", async () => {
    const { page, text } = await mountPage(Page, '<p *vmState="state"></p>');
    const heard = jest.fn();
    TestBed.runInInjectionContext(() => listen(page.state.value, heard));
    await text(() => page.push('b'));
    expect(heard).not.toHaveBeenCalled();
    await text(() => page.state.setData(['c']));
    expect(heard).toHaveBeenCalledTimes(1);
  });
});

describe('*stateProperty', () => {
  @Injectable()
  class FlagsVm extends ViewModel {
    readonly set = new Set<string>();
    readonly list: string[] = [];
    label = 'off';
    turnOn() {
      this.mutate(() => {
        this.set.add('on');
        this.list.push('on');
        this.label = 'on';
      });
    }
  }

  const injected = () => signal(inject(FlagsVm));
  describe.each<[string, () => () => FlagsVm, Provider[]]>([
    ['inject() of a provider', injected, [provideViewModel(FlagsVm)]],
    ['inject() of a class that is listed bare', injected, [FlagsVm]],
    ['a ref to a provider', () => injectViewModel(FlagsVm), [provideViewModel(FlagsVm)]],
    ['a ref with no provider', () => injectViewModel(FlagsVm), []],
  ])('after mutate(), through %s', (_name, take, providers) => {
    class Page {
      readonly vm = take();
      readonly byState = StateProperty.fromMap({ on: 'on' }, 'off');
      readonly onlyOn = StateProperty.fromMap({ on: 'on' });
      readonly byField = StateProperty.all(() => this.vm().label);
      readonly sameList = StateProperty.all(() => this.vm().list);
      readonly rebuilt = StateProperty.all(() => ({ labels: [this.vm().label] }));
      readonly closure = StateProperty.resolveWith((states) => () => (states.size ? 'on' : 'off'));
    }

    it.each([
      '{{ byState.resolve(vm().set) }}',
      '<p *stateProperty="byState; states: vm().set; let it">{{ it }}</p>',
      '<p *stateProperty="byState; states: vm().list; let it">{{ it }}</p>',
      '<p *stateProperty="onlyOn; states: vm().set; else off">on</p><ng-template #off>off</ng-template>',
      '<p *stateProperty="byField; let it">{{ it }}</p>',
      `<p *stateProperty="sameList; let it">{{ it[0] ?? 'off' }}</p>`,
      '<p *stateProperty="rebuilt; let it">{{ it.labels[0] }}</p>',
      '<p *stateProperty="closure; states: vm().set; let it">{{ it() }}</p>',
    ])('redraws %s', async (template) => {
      const { page, text } = await mountPage(Page, template, { providers });
      expect([await text(), await text(() => page.vm().turnOn())]).toEqual(['off', 'on']);
    });
  });

  describe('with a resolver that reads plain fields', () => {
    class Page {
      readonly detector = inject(ChangeDetectorRef);
      readonly draft = signal<string | null>(null);
      readonly keys = new Map([['on', 1]]).keys();
      isEditing = false;
      chosen = { id: 1 };
      readonly shown = StateProperty.all(() => (this.isEditing ? this.draft() : null));
      readonly byState = StateProperty.fromMap({ on: 'on' }, 'off');
      readonly id = StateProperty.all(() => this.chosen.id);
      readonly wrapped = StateProperty.all(() => ({ chosen: this.chosen }));
      readonly rebuilt = StateProperty.all(() => {
        const row = { at: new Date(0), tags: new Set(['a']), open: () => 1, self: {} };
        return [Object.assign(row, { self: row })];
      });
      readonly seen = new Set<unknown>();
      check() {
        this.detector.markForCheck();
      }
    }

    it.each(['{{ shown.resolve([]) }}', '<p *stateProperty="shown; let it">{{ it }}</p>'])(
      'follows a signal that a field has led it to, in %s',
      async (template) => {
        const { page, text } = await mountPage(Page, template);
        await text(() => ((page.isEditing = true), page.check()));
        expect(await text(() => page.draft.set('typed'))).toBe('typed');
      },
    );

    it('follows a signal that changes right after the local check that led to it', async () => {
      const { page, text } = await mountPage(
        Page,
        '<p *stateProperty="shown; let it">{{ it }}</p>',
      );
      const type = () => {
        page.isEditing = true;
        page.detector.detectChanges();
        page.draft.set('typed');
      };
      expect(await text(type)).toBe('typed');
    });

    it.each(['{{ id.resolve([]) }}', '<p *stateProperty="id; let it">{{ it }}</p>'])(
      'comes to rest when a render hook calls detectChanges(), in %s',
      async (template) => {
        const check = jest.fn((detector: ChangeDetectorRef) => detector.detectChanges());
        class Measuring extends Page {
          readonly hook = afterEveryRender(() => check(this.detector));
        }
        const { page, text } = await mountPage(Measuring, template);
        check.mockClear();
        expect(await text(() => page.check())).toBe('1');
        expect(check.mock.calls.length).toBeLessThan(4);
      },
    );

    it('keeps a value whose generated id differs at each call', async () => {
      let ids = 0;
      class Generating extends Page {
        readonly row = StateProperty.all(() => ({ id: ids++ }));
      }
      const { page, text } = await mountPage(
        Generating,
        '<p *stateProperty="row; let it">{{ it.id }}</p>',
      );
      expect(await text(() => page.check())).toBe('0');
    });

    it('keeps a value that is only built anew, so that ngModel comes to rest', async () => {
      const { page, text } = await mountPage(
        Page,
        '<p *stateProperty="rebuilt; let it"><input [ngModel]="it" />{{ seen.add(it).size }}</p>',
        { imports: [FormsModule] },
      );
      expect(await text(() => page.check())).toBe('1');
    });

    it("takes an equal object that replaces one of the application's own", async () => {
      const { page, text } = await mountPage(
        Page,
        '<p *stateProperty="wrapped; let it">{{ it.chosen === chosen }}</p>',
      );
      expect(await text(() => ((page.chosen = { id: 1 }), page.check()))).toBe('true');
    });

    it('throws once for a resolver that fails, and recovers', async () => {
      const { page, text } = await mountPage(Page, '<p *stateProperty="id; let it">{{ it }}</p>');
      const check = () => act(() => page.detector.detectChanges());
      page.chosen = null as never;
      expect(check).toThrow(TypeError);
      expect(check).not.toThrow();
      page.chosen = { id: 2 };
      expect(await text(check)).toBe('2');
    });

    it('reads an iterator of states once', async () => {
      const { page, text } = await mountPage(
        Page,
        '<p *stateProperty="byState; states: keys; let it">{{ it }}</p>',
      );
      expect(await text(() => page.check())).toBe('on');
    });

    it('follows a local check outside the zone, and stays outside while nothing changes', async () => {
      const { page, element } = await mountPage(
        Page,
        '<p *stateProperty="wrapped; let it">{{ it.chosen.id }}</p>',
      );
      const zone = TestBed.inject(NgZone);
      const entered = jest.fn();
      zone.onUnstable.subscribe(entered);
      zone.runOutsideAngular(() => page.detector.detectChanges());
      expect(entered).not.toHaveBeenCalled();
      page.chosen = { id: 2 };
      zone.runOutsideAngular(() => page.detector.detectChanges());
      expect(element.textContent).toBe('2');
    });
  });
});
