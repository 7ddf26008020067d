import { ChangeDetectionStrategy, Component, inject, Injectable, input } from '@angular/core';
import { createComponentFactory, mockProvider } from '@ngneat/spectator/jest';
import { MockBuilder, MockRender } from 'ng-mocks';
import { injectKey, injectViewModel, provideViewModel, Sharing } from 'ngx-view-model';
import { provideViewModelOverride } from 'ngx-view-model/testing';
import { collectWarnings, liveKeys, render } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;
const warnings = collectWarnings();
afterEach(() => expect(warnings).toEqual([]));

@Injectable({ providedIn: 'root' })
class Api {
  name(id: string) {
    return `real ${id}`;
  }
}
@Injectable()
class UserVm {
  static readonly sharing = Sharing.keyed<string>();
  readonly id = injectKey<string>();
  readonly api = inject(Api);
  #name = 'not started';
  onInit() {
    this.#name = this.api.name(this.id);
  }
  name() {
    return this.#name;
  }
}
@Component({
  selector: 'vm-page',
  providers: [provideViewModel(UserVm, { key: () => inject(Page).id() })],
  changeDetection: OnPush,
  template: '{{ vm().name() }}',
})
class Page {
  readonly id = input.required<string>();
  readonly vm = injectViewModel(UserVm);
}
@Component({ selector: 'vm-card', changeDetection: OnPush, template: '{{ vm().name() }}' })
class Card {
  readonly id = input.required<string>();
  readonly vm = injectViewModel(UserVm, { key: this.id });
}

describe.each([
  ['a provider', Page],
  ['a keyed ref', Card],
])('a component with %s', (_title, component: typeof Card) => {
  describe('under ng-mocks', () => {
    const texts = () => {
      const fixture = MockRender(component, { id: 'a' });
      const first = fixture.nativeElement.textContent;
      fixture.componentInstance.id = 'b';
      fixture.detectChanges();
      render();
      return [first, fixture.nativeElement.textContent];
    };

    it('has the real class, which follows its key, with keep()', async () => {
      await MockBuilder(component)
        .keep(UserVm)
        .mock(Api, { name: (id) => `stub ${id}` });
      expect([texts(), liveKeys()]).toEqual([['stub a', 'stub b'], ['b']]);
    });

    it('has the mock with mock()', async () => {
      await MockBuilder(component).mock(UserVm, { name: () => 'mock' });
      expect([texts(), liveKeys()]).toEqual([['mock', 'mock'], []]);
    });
  });

  describe.each<[string, object, string[]]>([
    ['nothing replaced', {}, ['real a', 'real b']],
    [
      'a mocked service',
      { providers: [mockProvider(Api, { name: (id: string) => `stub ${id}` })] },
      ['stub a', 'stub b'],
    ],
    ['providers', { providers: [mockProvider(UserVm, { name: () => 'mock' })] }, ['mock', 'mock']],
    [
      'provideViewModelOverride',
      { providers: [provideViewModelOverride(UserVm, (key) => ({ name: () => `fake ${key}` }))] },
      ['fake a', 'fake b'],
    ],
  ])('under Spectator, with %s,', (_way, options, expected) => {
    const create = createComponentFactory({ component, ...options });

    it('shows each key', () => {
      const spectator = create({ props: { id: 'a' } });
      const first = spectator.element.textContent;
      spectator.setInput('id', 'b');
      expect([first, spectator.element.textContent]).toEqual(expected);
    });
  });
});

describe("Spectator's componentProviders", () => {
  const componentProviders = [mockProvider(UserVm, { name: () => 'mock' })];
  const create = createComponentFactory({ component: Page, componentProviders });

  it("replace the component's provider", () => {
    expect(create({ props: { id: 'a' } }).element.textContent).toBe('mock');
  });
});
