import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Backend } from './backend';

@Component({
  selector: 'app-backend-controls',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="row">
      <strong>Backend</strong>
      <label
        >Delay
        <select #delay (change)="backend.delayMs.set(+delay.value)">
          <option value="0">none</option>
          <option value="300" selected>0.3 s</option>
          <option value="2000">2 s</option>
          <option value="3600000">1 hour</option>
        </select></label
      >
      <label
        ><input #fails type="checkbox" (change)="backend.fails.set(fails.checked)" /> Fail
        requests</label
      >
      <label
        ><input #mixes type="checkbox" (change)="backend.isOutOfOrder.set(mixes.checked)" /> Answer
        out of order</label
      >
    </div>
    <details>
      <summary>Latest requests</summary>
      <ol reversed [start]="backend.requestCount()">
        @for (line of backend.requests(); track $index) {
          <li>{{ line }}</li>
        }
      </ol>
    </details>
  `,
  styles: `
    .row {
      column-gap: 20px;
    }
    label {
      display: flex;
      align-items: center;
      gap: 8px;
    }
    select {
      padding-block: 4px;
    }
    input {
      width: 18px;
      height: 18px;
      margin: 0;
    }
    summary {
      padding-block: 8px;
      color: var(--muted);
      cursor: pointer;
    }
    ol {
      margin: 0;
      font:
        0.75rem/1.7 ui-monospace,
        monospace;
      overflow-wrap: anywhere;
    }
  `,
})
export class BackendControls {
  protected readonly backend = inject(Backend);
}
