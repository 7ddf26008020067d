import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

export interface GraphNode {
  readonly label: string;
  /** The positions of the nodes that hold this one. */
  readonly parents: readonly number[];
}

const COLUMN = 200;
const ROW = 32;

/** Draws each view model to the right of those that hold it. */
@Component({
  selector: 'vm-inspector-graph',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let drawn = layout();
    <svg
      role="img"
      [attr.aria-label]="drawn.text"
      [attr.width]="drawn.width"
      [attr.height]="drawn.height"
    >
      @for (edge of drawn.edges; track $index) {
        <path [attr.d]="edge" />
      }
      @for (box of drawn.boxes; track $index) {
        <svg [attr.x]="box.x" [attr.y]="box.y" width="160" height="24">
          <title>{{ box.label }}</title>
          <rect width="160" height="24" rx="5" />
          <text x="6" y="16">{{ box.label }}</text>
        </svg>
      }
    </svg>
  `,
  styles: `
    :host {
      display: block;
      overflow-x: auto;
    }
    rect {
      fill: #334155;
    }
    text {
      fill: currentColor;
    }
    path {
      fill: none;
      stroke: #7dd3fc;
    }
  `,
})
export class InspectorGraph {
  readonly nodes = input.required<readonly GraphNode[]>();

  protected readonly layout = computed(() => {
    const nodes = this.nodes();
    const depths: number[] = [];
    // The library refuses cycles, so this ends.
    const depthOf = (index: number): number =>
      (depths[index] ??= Math.max(-1, ...nodes[index].parents.map(depthOf)) + 1);
    const filled: number[] = [];
    const boxes = nodes.map(({ label }, index) => {
      const depth = depthOf(index);
      filled[depth] = (filled[depth] ?? 0) + 1;
      return { label, x: depth * COLUMN, y: (filled[depth] - 1) * ROW };
    });
    const links = nodes.flatMap(({ parents }, to) =>
      parents.map((from) => [boxes[from], boxes[to]]),
    );
    return {
      boxes,
      edges: links.map(([a, b]) => `M${a.x + 160} ${a.y + 12}L${b.x} ${b.y + 12}m-6 -4l6 4l-6 4`),
      text: links.map(([a, b]) => `${a.label} holds ${b.label}`).join('; ') || 'No dependencies',
      width: filled.length * COLUMN,
      height: Math.max(0, ...filled) * ROW,
    };
  });
}
