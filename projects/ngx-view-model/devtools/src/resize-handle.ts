import { Directive, model } from '@angular/core';

const MIN = 20;
const MAX = 80;

/** The panel's top edge, which a pointer or the arrow keys move. */
@Directive({
  selector: '[vmInspectorResize]',
  host: {
    role: 'separator',
    tabindex: '0',
    'aria-label': 'Panel height',
    'aria-valuemin': '20',
    'aria-valuemax': '80',
    '[attr.aria-valuenow]': 'percent()',
    '(keydown.arrowup)': 'resize($event, percent() + 5)',
    '(keydown.arrowdown)': 'resize($event, percent() - 5)',
    '(pointerdown)': 'grab($event)',
    '(pointermove)': 'drag($event)',
  },
})
export class ResizeHandle {
  /** The panel's share of the window's height. */
  readonly percent = model.required<number>();

  protected grab(event: PointerEvent): void {
    (event.target as Element).setPointerCapture(event.pointerId);
  }

  protected drag(event: PointerEvent): void {
    if (!(event.target as Element).hasPointerCapture(event.pointerId)) return;
    this.resize(event, 100 - (100 * event.clientY) / innerHeight);
  }

  protected resize(event: Event, percent: number): void {
    event.preventDefault();
    this.percent.set(Math.round(Math.min(MAX, Math.max(MIN, percent))));
  }
}
