import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  InjectionToken,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  asyncState,
  createViewModelHolder,
  injectArgs,
  injectKey,
  injectViewModel,
  type ViewModelOptions,
} from 'ngx-view-model';
import { createViewModel } from 'ngx-view-model/testing';
import { of } from 'rxjs';
import { manual } from '../../test/manual-work';
import { onServer } from '../../test/server';
import { child, collectWarnings, flush, liveKeys, render } from '../../test/support';

const warnings = collectWarnings();
const USER = new InjectionToken<string>('user', { factory: () => 'nobody' });
let side: string;
let requests: number;
const fetchAs = (who: unknown) => async () => (requests++, `${side}: ${JSON.stringify(who)}`);

class ProfileVm {
  readonly args = injectArgs<unknown>();
  readonly user = inject(USER);
  readonly profile = asyncState<string>({ transferKey: 'profile' });
  onInit() {
    void this.profile.load(fetchAs(this.args() ?? this.user));
  }
}

async function rendered(build: () => unknown) {
  side = 'server';
  const json = await onServer(build);
  [side, requests] = ['browser', 0];
  return json;
}
const profile = (options: ViewModelOptions<ProfileVm>, user = 'nobody') =>
  createViewModelHolder({ injector: child([{ provide: USER, useValue: user }]) }).get(
    ProfileVm,
    options,
  ).profile;

describe('a transferred value', () => {
  it.each([{}, { key: 1 }])(
    'serves only the instance with the same args, for %j',
    async (sharing) => {
      const json = await rendered(() => profile({ ...sharing, args: { id: 'ada', token: 7 } }));
      const other = profile({ ...sharing, args: { id: 'bob', token: 7 } });
      expect(other.value()).toBeUndefined();
      await flush();
      expect(other.value()).toContain('browser: {"id":"bob"');
      expect(Object.keys(JSON.parse(json)).join()).not.toContain('ada');
    },
  );

  it('serves each of several private instances its own, with no request', async () => {
    await rendered(() => ['ada', 'bob', 'bob'].map((args) => profile({ args })));
    const values = ['bob', 'ada', 'bob'].map((args) => profile({ args }).value());
    expect([values, requests]).toEqual([['server: "bob"', 'server: "ada"', 'server: "bob"'], 0]);
  });

  it.each([new Map([['id', 1]]), { pick: () => 1 }, new (class User {})()])(
    'is not made for args that JSON cannot describe (%#)',
    async (args) => {
      expect(await rendered(() => profile({ args }))).toBe('{}');
    },
  );

  it('is not made for two states that nothing tells apart', async () => {
    expect(
      await rendered(() => ['ada', 'bob', 'bob'].map((user) => profile({ args: null }, user))),
    ).toBe('{}');
  });

  it('is given up when the browser has two states for the one of the server', async () => {
    await rendered(() => profile({ args: null }, 'ada'));
    const states = ['bob', 'ada'].map((user) => profile({ args: null }, user));
    expect(states.map((state) => state.value())).toEqual([undefined, undefined]);
    await flush();
    expect(states.map((state) => state.value())).toEqual(['browser: "bob"', 'browser: "ada"']);
  });

  it('expires once the application has been stable', async () => {
    await rendered(() => [1, 2].map((key) => profile({ key, args: key })));
    expect(profile({ key: 1, args: 1 }).value()).toBe('server: 1');
    await TestBed.inject(ApplicationRef).whenStable();
    expect([profile({ key: 2, args: 2 }).value(), requests]).toEqual([undefined, 1]);
  });

  it('brings a warning for classes that production cannot tell apart', () => {
    class Customer extends ProfileVm {}
    class Admin extends ProfileVm {}
    for (const type of [Customer, Customer, ProfileVm, Admin]) createViewModel(type, { args: 1 });
    expect(warnings).toEqual([
      expect.stringMatching(/NVM0305.*Customer and Admin.*different transferKeys/),
    ]);
  });
});

describe('on the server, the load of a key that was abandoned', () => {
  beforeEach(() => Object.assign(globalThis, { ngServerMode: true }));
  afterEach(() => Object.assign(globalThis, { ngServerMode: undefined }));

  it.each([0, 60_000])('is cancelled, with keepAliveMs %i', async (keepAliveMs) => {
    const { calls, work } = manual<string, string>();
    class ItemVm {
      readonly id = injectKey<string>();
      readonly item = asyncState<string>();
      onInit() {
        void this.item.load((abort) => (this.id === 'slow' ? work(this.id, abort) : of(this.id)));
      }
    }
    @Component({
      changeDetection: ChangeDetectionStrategy.OnPush,
      template: '{{ vm().item.value() }}',
    })
    class Page {
      readonly id = signal('slow');
      readonly vm = injectViewModel(ItemVm, { key: this.id, keepAliveMs });
    }
    const page = TestBed.createComponent(Page);
    render();
    page.componentInstance.id.set('fast');
    await page.whenStable();
    const text = page.nativeElement.textContent;
    expect([text, calls[0].abort?.aborted, liveKeys()]).toEqual(['fast', true, ['fast']]);
  });
});
