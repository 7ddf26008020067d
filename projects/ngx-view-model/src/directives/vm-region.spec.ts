import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  Injectable,
  input,
  signal,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import {
  activityOf,
  command,
  draftOf,
  injectKey,
  injectViewModel,
  provideViewModel,
  query,
  Sharing,
  ViewModelRegistry,
  VmRegion,
} from 'ngx-view-model';
import { Observable, of, Subject } from 'rxjs';
import { mountPage } from '../../test/on-push-page';
import { act, flush, render } from '../../test/support';

let events: string[];
let open: Map<string, Subject<string>>;
beforeEach(() => ([events, open] = [[], new Map()]));
afterEach(() => jest.useRealTimers());

/** It answers when the test says so. */
function request(name: string) {
  return new Observable<string>((client) => {
    events.push(name);
    open.set(name, new Subject());
    return open.get(name)!.subscribe(client);
  });
}

function answer(...names: string[]) {
  for (const name of names.length ? names : [...open.keys()]) {
    open.get(name)!.next(name);
    open.get(name)!.complete();
  }
}

@Injectable()
class ItemVm {
  static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 60_000 });
  readonly key = injectKey<string>();
  readonly item = query({ loader: () => request(this.key) });
  readonly draft = draftOf(() => '');
  readonly save = command(() => request(`save ${this.key}`), { whenDisposed: 'finish' });
  readonly onPause = () => events.push(`pause ${this.key}`);
  readonly onResume = () => events.push(`resume ${this.key}`);
}

@Component({
  selector: 'vm-item',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '@if (vm()) {}',
})
class Item {
  readonly key = input.required<string>();
  readonly vm = injectViewModel(ItemVm, { key: this.key });
}

@Component({ selector: 'vm-field', template: '' })
class Field {
  readonly own = query({ loader: () => request('field') });
}

@Component({
  selector: 'vm-frame',
  imports: [VmRegion],
  template: '<p vmRegion vmRegionPaused><ng-content /></p>',
})
class Frame {}

@Directive()
class Page {
  readonly isStarted = signal(false);
  readonly keys = signal(['a']);
  readonly isShown = signal(true);
  readonly isPaused = signal(false);
  readonly application = activityOf();
  readonly place = viewChild('place', { read: ViewContainerRef });
  readonly region = viewChild.required<VmRegion>('it');

  say({ isFetching, isRunning, isDirty }: VmRegion) {
    return `[${isFetching() ? 'F' : ''}${isRunning() ? 'R' : ''}${isDirty() ? 'D' : ''}]`;
  }
}

/** The region's signals are read above it, before its content has been created. */
async function mountRegion(
  inside: string,
  outside = '',
  changeDetection = ChangeDetectionStrategy.OnPush,
) {
  const template = `{{ say(it) }}<div vmRegion #it="vmRegion" [vmRegionPaused]="isPaused()">${inside}</div>${outside}`;
  const { page, element } = await mountPage(Page, `@if (isStarted()) {${template}}`, {
    imports: [Field, Frame, Item, RouterOutlet, VmRegion],
    changeDetection,
  });
  // It renders once, and does not wait for stability, which the open requests prevent.
  const text = async (change?: () => unknown) => {
    await act(async () => change?.());
    await flush();
    render();
    return element.textContent.replace(/\s+/g, '');
  };
  return { page, text, first: await text(() => page.isStarted.set(true)) };
}

const ROWS = '@for (key of keys(); track $index) {<vm-item [key]="key" />}';
const itemVm = (key: string) => TestBed.inject(ViewModelRegistry).find(ItemVm, key)[0];

describe.each([ChangeDetectionStrategy.OnPush, 1])(
  'VmRegion with change detection %d',
  (strategy) => {
    it('follows holders as they come, change keys and go, and ignores those outside', async () => {
      const { page, text, first } = await mountRegion(ROWS, '<vm-item key="out" />', strategy);
      expect(first).toBe('[F]');
      expect(await text(() => answer('a'))).toBe('[]');
      expect(await text(() => itemVm('a').draft.set('typed'))).toBe('[D]');
      expect(await text(() => page.keys.set(['b']))).toBe('[F]');
      expect(await text(() => page.keys.set([]))).toBe('[]');
      expect(await text(() => page.keys.set(['out', 'a']))).toBe('[FD]');
    });

    it("lets the application's signals be read above what they describe", async () => {
      const inside = '{{ say(application) }}@if (isShown()) {<vm-field />}';
      const { page, text, first } = await mountRegion(inside, '', strategy);
      expect(first).toBe('[F][F]');
      expect(await text(() => page.isShown.set(false))).toBe('[][]');
      expect(await text(() => page.isShown.set(true))).toBe('[F][F]');
    });
  },
);

describe('what a VmRegion includes', () => {
  it('is also deferred content and inner regions', async () => {
    const inner =
      '<p vmRegion #inner="vmRegion">{{ say(inner) }}@defer (when isPaused()) {<vm-field />}</p>';
    const { page, text, first } = await mountRegion(`<vm-item key="a" />${inner}`);
    expect(first).toBe('[F][]');
    expect(await text(answer)).toBe('[][]');
    await text(() => page.isPaused.set(true));
    expect(await text()).toBe('[F][F]');
  });

  it("is also a routed page, its provider, and that view model's dependencies", async () => {
    @Injectable()
    class RoutedVm {
      readonly item = injectViewModel(ItemVm, { key: 'dependency' })();
    }
    @Component({ providers: [provideViewModel(RoutedVm)], template: '' })
    class Routed {
      readonly vm = inject(RoutedVm);
    }
    TestBed.configureTestingModule({
      providers: [provideRouter([{ path: 'page', component: Routed }])],
    });
    const { text, first } = await mountRegion('<router-outlet />');
    const visit = (url: string) => text(() => TestBed.inject(Router).navigateByUrl(url));
    expect([first, await visit('/page'), await visit('/')]).toEqual(['[]', '[F]', '[]']);
  });

  it('is a save until it has finished, also after its holder has gone', async () => {
    const { page, text } = await mountRegion(ROWS);
    await text(answer);
    expect(await text(() => void itemVm('a').save())).toBe('[R]');
    expect(await text(() => page.keys.set([]))).toBe('[R]');
    expect(await text(answer)).toBe('[]');
  });

  it('is projected content where that is declared, and a dialog that is given its container', async () => {
    const { page, text, first } = await mountRegion(
      '<vm-frame><vm-item key="a" /></vm-frame><i #place></i>',
    );
    expect([first, events]).toEqual(['[F]', ['a']]);
    await text(answer);
    expect(await text(() => page.place()!.createComponent(Field))).toBe('[F]');
  });

  it('is its own host, as a host directive', async () => {
    @Component({
      hostDirectives: [VmRegion],
      providers: [provideViewModel(ItemVm, { key: 'a' })],
      template: '',
    })
    class Host extends Field {
      readonly vm = inject(ItemVm);
      readonly region = inject(VmRegion);
    }
    const fixture = TestBed.createComponent(Host);
    fixture.detectChanges();
    const { region } = fixture.componentInstance;
    answer('a');
    expect(region.isFetching()).toBe(true);
    answer('field');
    expect(region.isFetching()).toBe(false);
    void region.reload();
    expect(events).toEqual(['a', 'field', 'a', 'field']);
  });

  it('is reloaded once each, and nothing else is', async () => {
    const { page, text } = await mountRegion(
      `${ROWS}<p vmRegion>${ROWS}<vm-field /></p>`,
      '<vm-item key="out" />',
    );
    await text(answer);
    const done = jest.fn();
    events.length = 0;
    expect(await text(() => void page.region().reload().then(done))).toBe('[F]');
    expect([events, done.mock.calls]).toEqual([['a', 'field'], []]);
    await text(answer);
    expect(done).toHaveBeenCalled();
  });
});

describe('a paused VmRegion', () => {
  it('pauses what only it shows, inner regions too, and keeps their reloads for its return', async () => {
    const inside = '<p vmRegion><vm-item key="a" /><vm-field /></p><vm-item key="both" />';
    const { page, text } = await mountRegion(inside, '<vm-item key="both" />');
    await text(answer);
    const after = async (change: () => unknown) => (
      (events.length = 0),
      await text(change),
      events
    );
    expect(await after(() => page.isPaused.set(true))).toEqual(['pause a']);
    expect(await after(() => void page.region().reload())).toEqual(['both']);
    expect((await after(() => page.isPaused.set(false))).sort()).toEqual([
      'a',
      'field',
      'resume a',
    ]);
  });

  it('pauses an instance once its last visible holder has gone', async () => {
    const { page, text } = await mountRegion(ROWS, '@if (isShown()) {<vm-item key="a" />}');
    await text(() => page.isPaused.set(true));
    await text(() => page.isShown.set(false));
    await text(() => page.isShown.set(true));
    expect(events).toEqual(['a', 'pause a', 'resume a']);
  });

  it('stops polling, which resumes at once', async () => {
    const loader = jest.fn(() => of(1));
    @Component({ selector: 'vm-polling', template: '' })
    class Polling {
      readonly count = query({ loader, pollMs: 1000 });
    }
    const { page, text } = await mountRegion('<i #place></i>');
    jest.useFakeTimers();
    await text(() => (page.isPaused.set(true), page.place()!.createComponent(Polling)));
    await jest.advanceTimersByTimeAsync(10_000);
    expect(loader).toHaveBeenCalledTimes(1);
    await text(() => page.isPaused.set(false));
    expect(loader).toHaveBeenCalledTimes(2);
  });
});
