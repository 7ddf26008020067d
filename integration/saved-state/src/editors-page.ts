import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { asyncState, StateProperty, StatePropertyOutlet, VmState } from 'ngx-view-model';

/** Fields that save on `blur`, and that Escape removes while they have the focus. */
@Component({
  selector: 'app-editors',
  imports: [VmState, StatePropertyOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'state.reset()' },
  template: `
    @if (state.value(); as doc) {
      <input aria-label="if" (blur)="saved.set(doc)" />
    }
    <input *vmState="state; let doc" aria-label="vmState" (blur)="saved.set(doc)" />
    <input *stateProperty="property; let doc" aria-label="stateProperty" (blur)="saved.set(doc)" />
    <output id="saved">{{ saved() }}</output>
  `,
})
export class EditorsPage {
  protected readonly state = asyncState<string>();
  protected readonly property = StateProperty.all(this.state.value);
  protected readonly saved = signal('');

  constructor() {
    this.state.setData('The old document');
  }
}
