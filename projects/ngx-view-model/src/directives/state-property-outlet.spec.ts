import { Component, signal, type TemplateRef, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { StateProperty, StatePropertyOutlet } from 'ngx-view-model';

@Component({ selector: 'test-badge', template: 'badge' })
class Badge {}

@Component({
  imports: [StatePropertyOutlet],
  template: `
    <p *stateProperty="property(); states: states(); let value; else none">{{ value }}</p>
    <ng-template #none>none</ng-template>
    <ng-template #other>other</ng-template>
  `,
})
class Host {
  readonly other = viewChild<TemplateRef<unknown>>('other');
  readonly states = signal<Iterable<string> | null>(null);
  readonly property = signal(
    StateProperty.fromMap<string>({ on: 'On', zero: 0, no: false, badge: Badge }),
  );
}

describe('StatePropertyOutlet', () => {
  function render() {
    const fixture = TestBed.createComponent(Host);
    const element = fixture.nativeElement as HTMLElement;
    const show = (states: Iterable<string> | null): string => {
      fixture.componentInstance.states.set(states);
      fixture.detectChanges();
      return element.textContent.trim();
    };
    return { host: fixture.componentInstance, element, show };
  }

  it('takes one state or many, and shows else only for no value', () => {
    const states = ['on', ['zero', 'on'], new Set(['zero']), 'no', 'badge', 'unknown', null];
    expect(states.map(render().show)).toEqual(['On', 'On', '0', 'false', 'badge', 'none', 'none']);
  });

  it('refuses what is not a property', () => {
    const { host, show } = render();
    host.property.set('On' as never);
    expect(() => show('on')).toThrow('NVM0403');
  });

  it('keeps the view when only the value changes', () => {
    const { element, show } = render();
    show('on');
    const node = element.querySelector('p');
    show('zero');
    expect(node?.textContent).toBe('0');
  });

  it('shows a template, and follows the signals that a property reads', () => {
    const { host, show } = render();
    const plain = signal(false);
    host.property.set(StateProperty.all(() => (plain() ? 'plain' : host.other())));
    expect(show(null)).toBe('other');
    plain.set(true);
    expect(show(null)).toBe('plain');
  });
});
