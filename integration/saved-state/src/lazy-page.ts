import { ChangeDetectionStrategy, Component } from '@angular/core';
import { SavedValues } from './saved-values';

@Component({
  selector: 'app-lazy',
  imports: [SavedValues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<app-saved />',
})
export class LazyPage {}
