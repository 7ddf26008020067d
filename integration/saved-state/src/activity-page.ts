import { ChangeDetectionStrategy, Component } from '@angular/core';
import { activityOf, query, VmRegion, VmState } from 'ngx-view-model';
import { map, timer } from 'rxjs';

@Component({
  selector: 'app-answer',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p *vmState="answer; let text" id="answer">{{ text }}</p>`,
})
export class Answer {
  protected readonly answer = query({
    loader: () => timer(50).pipe(map(() => (typeof window === 'undefined' ? 'server' : 'browser'))),
    transferKey: 'answer',
  });
}

/** It reads the signals of two activities above what they describe. */
@Component({
  selector: 'app-activity',
  imports: [Answer, VmRegion],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (application.isFetching() || region.isFetching()) {
      <p id="busy">Busy</p>
    } @else {
      <button (click)="region.reload()">Refresh</button>
    }
    <div #region="vmRegion" vmRegion><app-answer /></div>
  `,
})
export class ActivityPage {
  protected readonly application = activityOf();
}
