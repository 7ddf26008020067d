import {
  type AfterContentChecked,
  ChangeDetectionStrategy,
  Component,
  contentChildren,
  ContentChildren,
  Directive,
  type QueryList,
  signal,
  ViewChild,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormsModule, NgForm } from '@angular/forms';
import { provideRouter, Router, RouterLink, RouterLinkActive } from '@angular/router';
import { asyncState, StateProperty, StatePropertyOutlet, VmState } from 'ngx-view-model';
import { act, mount } from '../../test/support';

const { OnPush } = ChangeDetectionStrategy;

@Directive({ selector: '[vmTab]' })
class Tab {}

@Component({
  selector: 'vm-tabs',
  changeDetection: OnPush,
  template: '{{ bySignal().length }} {{ byDecorator() }}',
})
class Tabs implements AfterContentChecked {
  readonly bySignal = contentChildren(Tab);
  @ContentChildren(Tab) list!: QueryList<Tab>;
  readonly byDecorator = signal(0);
  ngAfterContentChecked() {
    this.byDecorator.set(this.list.length);
  }
}

let hosts = 0;

describe.each<[string, (content: string) => string]>([
  ['@if (the control)', (content) => `@if (state.value()) { ${content} }`],
  ['*vmState', (content) => `<ng-container *vmState="state">${content}</ng-container>`],
  [
    '*stateProperty',
    (content) => `<ng-container *stateProperty="property; states: 'any'">${content}</ng-container>`,
  ],
])('content inside %s, under an OnPush parent', (_name, inside) => {
  /** The data comes and goes outside the zone, with no event that would check the page anyway. */
  async function page(template: string) {
    const state = asyncState<string>();
    @Directive()
    class Base {
      readonly state = state;
      readonly property = StateProperty.all(state.value);
      @ViewChild(Tab) byDecorator?: Tab;
      readonly bySignal = viewChild(Tab);
      readonly form = viewChild(NgForm);
      name = 'preset';
    }
    const imports = [
      VmState,
      StatePropertyOutlet,
      Tab,
      Tabs,
      FormsModule,
      RouterLink,
      RouterLinkActive,
    ];
    const Page = Component({
      selector: 'vm-page',
      template,
      imports,
      changeDetection: OnPush,
      host: { id: `${hosts++}` },
    })(class extends Base {});
    @Component({ imports: [Page], changeDetection: OnPush, template: '<vm-page />' })
    class Parent {
      readonly page = viewChild.required<Base>(Page);
    }
    const { host, element, text } = await mount(Parent);
    const show = (value?: string) => (value ? state.setData(value) : state.reset(), text());
    return { page: host.page(), element, show };
  }

  it('is found by view queries when the data arrives, and dropped when it goes', async () => {
    const { page: it, show } = await page(inside('<i vmTab></i>'));
    await show('data');
    expect([it.byDecorator, it.bySignal()]).toEqual([expect.any(Tab), expect.any(Tab)]);
    await show();
    expect([it.byDecorator, it.bySignal()]).toEqual([undefined, undefined]);
  });

  it('is found by the content queries of a component around it', async () => {
    const { show } = await page(`<vm-tabs>${inside('<i vmTab></i><i vmTab></i>')}</vm-tabs>`);
    expect([await show('data'), await show()]).toEqual(['2 2', '0 0']);
  });

  it('joins and leaves the form around it', async () => {
    const field = '<input name="name" [(ngModel)]="name" />';
    const { page: it, element, show } = await page(`<form>${inside(field)}</form>`);
    await show('data');
    expect([it.form()?.value, element.querySelector('input')?.value]).toEqual([
      { name: 'preset' },
      'preset',
    ]);
    await show();
    expect(it.form()?.value).toEqual({});
  });

  it('activates the routerLinkActive around it', async () => {
    TestBed.configureTestingModule({ providers: [provideRouter([{ path: 'a', children: [] }])] });
    await act(() => TestBed.inject(Router).navigateByUrl('/a'));
    const link = '<a routerLink="/a">A</a>';
    const { element, show } = await page(`<nav routerLinkActive="on">${inside(link)}</nav>`);
    await show('data');
    expect(element.querySelector('nav')?.className).toBe('on');
  });
});
