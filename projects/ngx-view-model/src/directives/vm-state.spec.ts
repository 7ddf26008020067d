import { httpResource, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  ErrorHandler,
  inject,
  Injector,
  input,
  NgZone,
  type OnInit,
  resource,
  signal,
} from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import {
  type AsyncState,
  asyncState,
  AsyncViewModel,
  command,
  derivedState,
  provideViewModelConfig,
  VmState,
} from 'ngx-view-model';
import { BehaviorSubject, defer, EMPTY, NEVER, of, Subject, throwError } from 'rxjs';

type State = AsyncState<unknown, string>;
const newState = (): State => asyncState<unknown, string>({ injector: TestBed.inject(Injector) });
// Outside the zone, any view's effect would start a second tick as it leaves the zone.
const tick = (): void => {
  TestBed.inject(NgZone).run(() => {
    TestBed.tick();
  });
};
// Angular warns about components that are alike in all but identity.
let hosts = 0;
const selector = (): string => `test-host-${String(hosts++)}`;
const MAIN = '<p *vmState="source(); let v">main {{ v }}</p>';

@Component({ selector: 'test-fallback', template: 'default {{ status() }}' })
class Fallback {
  readonly status = input<string>();
}

@Directive({ selector: '[testOnInit]' })
class OnInitCall implements OnInit {
  readonly testOnInit = input.required<() => void>();
  ngOnInit(): void {
    this.testOnInit()();
  }
}

describe.each([ChangeDetectionStrategy.OnPush, ChangeDetectionStrategy.Eager])(
  'VmState with change detection %i',
  (changeDetection) => {
    function render(initial: unknown, template = MAIN, onInit?: () => void) {
      const source = signal(initial);
      class Host {
        readonly source = source;
        readonly onInit = onInit;
        readonly fallback = Fallback;
      }
      Component({
        selector: selector(),
        template,
        changeDetection,
        imports: [VmState, OnInitCall],
      })(Host);
      const fixture = TestBed.createComponent(Host);
      const element = fixture.nativeElement as HTMLElement;
      const text = (): string => {
        fixture.detectChanges();
        return element.textContent.replace(/\s+/g, ' ').trim();
      };
      const settled = async (): Promise<string> => {
        text();
        await new Promise((done) => setTimeout(done));
        return text();
      };
      const find = (query: string) => element.querySelector<HTMLElement>(query);
      return { fixture, source, text, settled, find };
    }

    describe.each([
      // Status, value, then what shows with: a slot and stateViews, stateViews alone, neither.
      ['success', 0, 'main 0', 'main 0', 'main 0'],
      ['loading', null, 'slot', 'default loading', 'Loading…'],
      ['loading', 1, 'main 1', 'main 1', 'main 1'],
      ['empty', null, 'slot', 'default empty', 'Nothing to show.'],
      ['empty', [], 'slot', 'default empty', 'main'],
      ['error', 1, 'slot', 'default error', 'Something went wrong.'],
      ['initial', null, 'slot', 'default initial', ''],
      ['initial', 1, 'slot', 'main 1', 'main 1'],
      ['grid', null, 'slot', 'default grid', ''],
      ['grid', 1, 'slot', 'main 1', 'main 1'],
      ['constructor', null, '', '', ''],
    ])('in status %s with value %j', (status, value, ...expected) => {
      const slots = `<p *vmState="source(); let v; initial: s; loading: s; empty: s; error: s; custom: { grid: s }">main {{ v }}</p><ng-template #s>slot</ng-template>`;
      const stateViews = {
        initial: Fallback,
        loading: Fallback,
        empty: Fallback,
        error: Fallback,
        custom: { grid: Fallback },
      };

      it.each([0, 1, 2])('shows the first view that exists, of set %i', (set) => {
        if (set < 2)
          TestBed.configureTestingModule({ providers: [provideViewModelConfig({ stateViews })] });
        const state = newState();
        state.setData(value);
        state.setStatus(status);
        expect(render(state, set ? MAIN : slots).text()).toBe(expected[set]);
      });
    });

    it('keeps its nodes and focus through a reload', () => {
      const state = newState();
      state.setData(1);
      const { text, find } = render(
        state,
        '<p *vmState="source() as v; let busy = loading"><input />{{ v }} {{ busy }}</p>',
      );
      expect(text()).toBe('1 false');
      find('input')?.focus();
      state.setLoading();
      expect(text()).toBe('1 true');
      state.setData(2);
      expect(text()).toBe('2 false');
      expect(document.activeElement).toBe(find('input'));
    });

    it('shows a component slot over an earlier value with keepPrevious: false', () => {
      const state = newState();
      state.setData(1);
      state.setLoading();
      expect(
        render(state, '<p *vmState="source(); keepPrevious: false; loading: fallback"></p>').text(),
      ).toBe('default loading');
    });

    it('follows its other inputs while the source stands still', () => {
      const state = newState();
      state.setData(1);
      state.setLoading();
      const { source, text } = render(
        { state, keep: true, slot: false },
        `<p *vmState="source().state; let v; keepPrevious: source().keep; loading: source().slot ? s : null">main {{ v }}</p><ng-template #s>slot</ng-template>`,
      );
      expect(text()).toBe('main 1');
      source.set({ state, keep: false, slot: false });
      expect(text()).toBe('Loading…');
      source.set({ state, keep: false, slot: true });
      expect(text()).toBe('slot');
    });

    it('offers retry only while the failed source can be repeated', async () => {
      const { source, settled } = render(throwError(() => 'no'));
      expect(await settled()).toBe('no Retry');
      source.set(Promise.reject('no'));
      expect(await settled()).toBe('no');
    });

    it('follows an httpResource through failure and retry', async () => {
      TestBed.configureTestingModule({
        providers: [provideHttpClient(), provideHttpClientTesting()],
      });
      const server = TestBed.inject(HttpTestingController);
      const { settled, find } = render(
        httpResource(() => '/name', { injector: TestBed.inject(Injector) }),
      );
      tick();
      expect(await settled()).toBe('Loading…');
      server.expectOne('/name').flush(null, { status: 500, statusText: 'Broken' });
      expect(await settled()).toBe('Something went wrong. Retry');
      find('button')!.click();
      tick();
      server.expectOne('/name').flush(7);
      expect(await settled()).toBe('main 7');
    });

    it('never checks the main template against a missing value', () => {
      const state = newState();
      state.setData({ name: 'Ada' });
      const { text } = render(state, '<p *vmState="source(); let v">{{ v.name }}</p>');
      expect(text()).toBe('Ada');
      state.setEmpty();
      expect(text()).toBe('Nothing to show.');
    });

    it.each([
      [MAIN, '[role=alert] button'],
      [
        '<p *vmState="source(); let v; error: e">main {{ v }}</p><ng-template #e let-error let-retry="retry">{{ error.message }} <button (click)="retry()">Retry</button></ng-template>',
        'button',
      ],
    ])('shows an error as text, and retries, in %s', async (template, button) => {
      const state = newState();
      await state.load(
        jest.fn().mockRejectedValueOnce(new Error('<b>no</b>')).mockResolvedValue(1),
      );
      const { text, settled, find } = render(state, template);
      expect(text()).toBe('<b>no</b> Retry');
      find(button)?.click();
      expect(await settled()).toBe('main 1');
    });

    it('reads a derived state, a command and an AsyncViewModel', async () => {
      class Vm extends AsyncViewModel<number> {
        readonly doubled = derivedState(this, (n) => n * 2);
        readonly save = command((n: number) => Promise.resolve(n));
        fill(): void {
          this.setData(1);
        }
      }
      const vm = TestBed.runInInjectionContext(() => new Vm());
      vm.fill();
      await vm.save(3);
      expect([vm, vm.doubled, vm.save].map((source) => render(source).text())).toEqual([
        'main 1',
        'main 2',
        'main 3',
      ]);
    });

    it('shows what an AsyncViewModel overrides', () => {
      class Fixed extends AsyncViewModel<string> {
        override readonly value = signal('own');
      }
      const vm = new Fixed();
      vm.setData('loaded');
      expect(render(vm).text()).toBe('main own');
    });

    it('follows a resource through failure, retry and new parameters', async () => {
      const id = signal(1);
      const loader = jest
        .fn()
        .mockRejectedValueOnce(new Error('no'))
        .mockResolvedValueOnce('a')
        .mockResolvedValue([]);
      const { text, settled, find } = render(
        resource({ params: id, loader, injector: TestBed.inject(Injector) }),
      );
      tick();
      expect(text()).toBe('Loading…');
      expect(await settled()).toBe('no Retry');
      find('button')?.click();
      tick();
      expect(await settled()).toBe('main a');
      id.set(2);
      tick();
      expect(text()).toBe('main a');
      expect(await settled()).toBe('main');
    });

    it('does not take the default of an rxResource for an earlier value', () => {
      const source = TestBed.runInInjectionContext(() =>
        rxResource({ stream: () => NEVER, defaultValue: 'x' }),
      );
      expect(render(source).text()).toBe('Loading…');
    });

    it('drops a replaced promise, and offers no retry for a rejected one', async () => {
      const { source, text, settled } = render(Promise.resolve(1));
      expect(await settled()).toBe('main 1');
      source.set(Promise.resolve(2));
      expect(text()).toBe('Loading…');
      source.set(Promise.reject(new Error('no')));
      expect(await settled()).toBe('no');
    });

    it('unsubscribes from a replaced Observable, and at its end', async () => {
      const [a, b] = [new BehaviorSubject(1), new Subject()];
      const { fixture, source, text, find } = render(a);
      expect(text()).toBe('main 1');
      source.set(b);
      expect(text()).toBe('Loading…');
      expect(find('[role=status]')).not.toBeNull();
      await fixture.whenStable();
      expect([a.observed, b.observed]).toEqual([false, true]);
      fixture.destroy();
      expect(b.observed).toBe(false);
    });

    it('subscribes again on retry', () => {
      let calls = 0;
      const { text, find } = render(defer(() => (calls++ ? of(1) : throwError(() => 'no'))));
      expect(text()).toBe('no Retry');
      find('button')?.click();
      expect(text()).toBe('main 1');
    });

    it.each([
      ['an Observable that emits at once', of(1, 2), 'main 2'],
      ['an Observable that only completes', EMPTY, 'Nothing to show.'],
      ['null', null, ''],
    ])('renders %s in the first pass', (_, source, expected) => {
      expect(render(source).text()).toBe(expected);
    });

    it('has one view when the source emits while its template is created', () => {
      const subject = new BehaviorSubject(1);
      class Emitter {
        readonly parent = inject(VmState);
        constructor() {
          subject.next(2);
        }
      }
      Directive({ selector: 'p' })(Emitter);
      class Host {
        readonly subject = subject;
      }
      Component({
        selector: selector(),
        changeDetection,
        imports: [VmState, Emitter],
        template: '<p *vmState="subject; let v">{{ v }}</p>',
      })(Host);
      const fixture = TestBed.createComponent(Host);
      fixture.detectChanges();
      expect((fixture.nativeElement as HTMLElement).textContent).toBe('2');
    });

    it('shows everywhere what a child wrote in ngOnInit after a sibling was checked', () => {
      const state = newState();
      state.setData(1);
      const template = `{{ source().value() }} ${MAIN}<p *vmState="source(); let v" [testOnInit]="onInit">, {{ v }}</p>`;
      expect(render(state, template, state.setData.bind(state, 2)).text()).toBe('2 main 2, 2');
    });

    it.each([
      ['NVM0401', MAIN, signal(1)],
      ['NVM0402', `<p *vmState="source(); loading: 'text'"></p>`, NEVER],
    ])('reports %s for a wrong input', (code, template, source) => {
      const errors: unknown[] = [];
      const handleError = (error: unknown) => errors.push(error);
      TestBed.configureTestingModule({
        providers: [{ provide: ErrorHandler, useValue: { handleError } }],
      });
      try {
        render(source, template).text();
      } catch (error) {
        handleError(error);
      }
      expect(String(errors[0])).toContain(code);
    });
  },
);
