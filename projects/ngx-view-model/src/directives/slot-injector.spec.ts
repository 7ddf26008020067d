import { NgTemplateOutlet } from '@angular/common';
import {
  Component,
  Directive,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Injector,
} from '@angular/core';
import { asyncState, StateProperty } from 'ngx-view-model';
import { mountPage } from '../../test/on-push-page';
import { child } from '../../test/support';

const NAME = new InjectionToken<string>('name');
const named = (useValue: string) => [{ provide: NAME, useValue }];

@Component({ selector: 'vm-slot', template: '{{ name }}, {{ fromEnvironment }}' })
class Slot {
  readonly name = inject(NAME, { optional: true });
  readonly fromEnvironment = inject(EnvironmentInjector).get(NAME, 'none');
}

@Directive({ selector: '[vmNaming]', providers: named('directive') })
class Naming {}

class Page {
  readonly slot = Slot;
  readonly property = StateProperty.all(() => Slot);
  readonly state = asyncState();
  readonly plain = Injector.create({ providers: named('outlet') });
  readonly environment = child(named('environment'));
  constructor() {
    this.state.setLoading();
  }
}

const inOutlet = (injector: string, content: string) =>
  `<ng-container *ngTemplateOutlet="outer; injector: ${injector}" /><ng-template #outer>${content}</ng-template>`;

describe.each<[string, (attribute?: string) => string]>([
  [
    'a template (the control)',
    (attribute = '') =>
      `<ng-template #own ${attribute}><vm-slot /></ng-template><ng-container *ngTemplateOutlet="own" />`,
  ],
  [
    '*vmState',
    (attribute = '') => `<ng-template [vmState]="state" [vmStateLoading]="slot" ${attribute} />`,
  ],
  ['*stateProperty', (attribute = '') => `<ng-template [stateProperty]="property" ${attribute} />`],
])('a component that is shown by %s', (_name, slot) => {
  it.each([
    ['the page', slot(), 'page, none'],
    ["an outlet's injector", inOutlet('plain', slot()), 'outlet, none'],
    [
      "an outlet's injector, from deeper inside",
      inOutlet('plain', `<p>@if (true) { ${slot()} }</p>`),
      'outlet, none',
    ],
    [
      "an outlet's environment injector",
      inOutlet('environment', slot()),
      'environment, environment',
    ],
    [
      'an element inside the outlet',
      inOutlet('plain', `<p vmNaming>${slot()}</p>`),
      'directive, none',
    ],
    ['a directive on the same template', slot('vmNaming'), 'directive, none'],
  ])('injects from %s', async (_source, template, expected) => {
    const { text } = await mountPage(Page, template, {
      imports: [NgTemplateOutlet, Slot, Naming],
      providers: named('page'),
    });
    expect(await text()).toBe(expected);
  });
});
