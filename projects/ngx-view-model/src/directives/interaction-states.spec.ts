import { Component, signal } from '@angular/core';
import { type ComponentFixture, TestBed } from '@angular/core/testing';
import { InteractionStates } from 'ngx-view-model';

@Component({
  imports: [InteractionStates],
  template: `
    @if (shown()) {
      <button interactionStates #box="interactionStates" [disabled]="disabled()">
        {{ list(box.states()) }}
      </button>
    }
    <input interactionStates #field="interactionStates" [title]="list(field.states())" />
  `,
})
class Host {
  readonly shown = signal(true);
  readonly disabled = signal(false);
  readonly list = (states: Iterable<string>): string => [...states].join();
}

describe('InteractionStates', () => {
  let fixture: ComponentFixture<Host>;
  let button: HTMLElement;
  const states = (): string => {
    TestBed.tick();
    return button.textContent.trim();
  };
  const fire = (type: string, init = {}, target: EventTarget = button): string => {
    target.dispatchEvent(Object.assign(new Event(type), init));
    return states();
  };

  beforeEach(() => {
    fixture = TestBed.createComponent(Host);
    fixture.detectChanges();
    button = (fixture.nativeElement as HTMLElement).children[0] as HTMLElement;
  });

  it('is hovered by a mouse, not by a finger', () => {
    expect(fire('pointerenter', { pointerType: 'touch' })).toBe('');
    expect(fire('pointerenter', { pointerType: 'mouse' })).toBe('hovered');
    expect(fire('pointerleave')).toBe('');
  });

  it.each(['pointerup', 'pointercancel'])(
    'is pressed until %s of the same pointer, anywhere',
    (end) => {
      expect(fire('pointerdown', { button: 2 })).toBe('');
      expect(fire('pointerdown', { pointerId: 1 })).toBe('pressed');
      expect(fire(end, { pointerId: 2 }, document.body)).toBe('pressed');
      expect(fire(end, { pointerId: 1 }, document.body)).toBe('');
    },
  );

  it('is pressed by Space or Enter until the key is up or focus leaves', () => {
    button.focus();
    expect(fire('keydown', { key: 'a' })).toBe('focused');
    expect(fire('keydown', { key: ' ' })).toBe('pressed,focused');
    expect(fire('keyup', { key: ' ' })).toBe('focused');
    expect(fire('keydown', { key: 'Enter' })).toBe('pressed,focused');
    button.blur();
    expect(states()).toBe('');
  });

  it('is not pressed by typing a space', () => {
    const field = button.nextElementSibling as HTMLElement;
    field.focus();
    fire('keydown', { key: ' ' }, field);
    expect(field.title).toBe('focused');
  });

  it('is only disabled while disabled, and forgets the press', () => {
    fire('pointerdown');
    fixture.componentInstance.disabled.set(true);
    expect(states()).toBe('disabled');
    fixture.componentInstance.disabled.set(false);
    expect(states()).toBe('');
  });

  it('stops listening to the page when removed during a press', () => {
    const remove = jest.spyOn(document, 'removeEventListener');
    fire('pointerdown');
    fixture.componentInstance.shown.set(false);
    TestBed.tick();
    expect(remove).toHaveBeenCalledWith('pointerup', expect.any(Function), true);
    remove.mockRestore();
  });
});
