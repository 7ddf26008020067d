import type { CanDeactivateFn } from '@angular/router';
import type { Activity } from 'ngx-view-model';

export const confirmLeaving: CanDeactivateFn<{ readonly activity: Activity }> = ({ activity }) =>
  !activity.isDirty() || confirm('Leave without saving your changes?');
