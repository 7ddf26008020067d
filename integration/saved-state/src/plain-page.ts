import { ChangeDetectionStrategy, Component } from '@angular/core';

/** A short page with no saved state. */
@Component({
  selector: 'app-plain',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<h1>Plain</h1>',
})
export class PlainPage {}
