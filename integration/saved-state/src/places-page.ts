import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { asyncState, VmState } from 'ngx-view-model';
import { of, throwError } from 'rxjs';

@Component({
  selector: 'app-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<table>
    <tbody>
      @if (isOpen()) {
        <ng-content />
      }
    </tbody>
  </table>`,
})
export class Grid {
  protected readonly isOpen = signal(true);
}

@Component({
  selector: 'app-spinner',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<div>Wait</div>',
})
export class Spinner {}

/** `*vmState` wherever the HTML parser has rules of its own, in the status that the URL names. */
@Component({
  selector: 'app-places',
  imports: [VmState, Grid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <table id="body">
      <colgroup>
        <col *vmState="state" />
      </colgroup>
      <tbody *vmState="state; let text">
        <tr>
          <td>{{ text }}</td>
        </tr>
      </tbody>
    </table>
    <table>
      <thead>
        <tr>
          <th>One</th>
          <th>Two</th>
        </tr>
      </thead>
      <tbody id="row">
        <tr *vmState="state; let text">
          <td>{{ text }}</td>
        </tr>
      </tbody>
      <tbody id="container">
        <ng-container *vmState="state; let text"
          ><tr>
            <td>{{ text }}</td>
          </tr></ng-container
        >
      </tbody>
      <tfoot>
        <tr id="cell">
          <td *vmState="state; let text">{{ text }}</td>
        </tr>
      </tfoot>
    </table>
    <app-grid id="projected"
      ><tr *vmState="state; let text">
        <td>{{ text }}</td>
      </tr></app-grid
    >
    <select id="select">
      <option *vmState="state; let text">{{ text }}</option>
    </select>
    <select>
      <optgroup id="group">
        <option *vmState="state; let text">{{ text }}</option>
      </optgroup>
    </select>
    <select>
      <option id="option">
        <ng-container *vmState="state; let text">{{ text }}</ng-container>
      </option>
    </select>
    <ul id="list">
      <li *vmState="state; let text">{{ text }}</li>
    </ul>
    <p id="paragraph">
      <b *vmState="state; let text">{{ text }}</b>
    </p>
    <button id="button" type="button">
      <b *vmState="state; let text">{{ text }}</b>
    </button>
    <a id="link" href="/"
      ><b *vmState="state; let text">{{ text }}</b></a
    >
    <svg id="drawing">
      <text *vmState="state; let text">{{ text }}</text>
    </svg>

    <table>
      <tbody class="own">
        <tr *vmState="state; loading: spinner"></tr>
      </tbody>
    </table>
    <p class="own"><b *vmState="state; loading: spinner">Done</b></p>
    <div class="own"><b *vmState="state; loading: spinner">Done</b></div>
  `,
})
export class PlacesPage {
  protected readonly state = asyncState<string>();
  protected readonly spinner = Spinner;

  constructor() {
    const status = inject(ActivatedRoute).snapshot.queryParamMap.get('status');
    let attempts = 0;
    if (status === 'loading') this.state.setLoading();
    else if (status === 'empty') this.state.setEmpty();
    else void this.state.load(() => (attempts++ ? of('Loaded') : throwError(() => 'Sold out')));
  }
}
