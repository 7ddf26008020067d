import { ChangeDetectionStrategy, Component, input, output } from '@angular/core';
import type { Drawing } from './graph-layout';
import type { Choice } from './live-index';

/** Draws each view model to the right of those that hold it. */
@Component({
  selector: 'vm-inspector-graph',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let drawn = drawing();
    @if (drawn.arrows.length) {
      <div class="graph">
        <svg
          role="img"
          [attr.aria-label]="drawn.description"
          [attr.width]="drawn.width"
          [attr.height]="drawn.height"
        >
          @for (arrow of drawn.arrows; track $index) {
            <path [attr.d]="arrow" />
          }
        </svg>
        @for (box of drawn.boxes; track box.choice.id) {
          <button
            type="button"
            [title]="box.choice.label"
            [attr.aria-current]="box.choice.id === chosenId()"
            [style.left.px]="box.x"
            [style.top.px]="box.y"
            (click)="choose.emit(box.choice)"
          >
            {{ box.choice.label }}
          </button>
        }
      </div>
      @if (drawn.isCut) {
        <p class="quiet">There are more than fit here.</p>
      }
    } @else {
      <p class="quiet">No dependencies.</p>
    }
  `,
})
export class InspectorGraph {
  /** What to draw. */
  readonly drawing = input.required<Drawing>();
  /** The number of the box to mark. */
  readonly chosenId = input.required<number>();
  /** The user picked a box. */
  readonly choose = output<Choice>();
}
