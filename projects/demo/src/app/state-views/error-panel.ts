import { HttpErrorResponse, HttpStatusCode } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { KeepFocus } from '../ui/keep-focus';
import { Message } from '../ui/message';

/** `*vmState` sets the inputs that a view declares. */
@Component({
  selector: 'app-error-panel',
  imports: [KeepFocus, Message],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-message class="card danger" icon="warning">
      <div role="alert">
        <p class="title">Something went wrong.</p>
        @if (canRetry()) {
          <button type="button" class="primary" appKeepFocus (click)="retry()()">Retry</button>
        }
      </div>
      <p class="muted">{{ hint() }}</p>
    </app-message>
  `,
  styles: `
    :host {
      display: block;
    }
    [role='alert'] {
      display: contents;
    }
    button {
      order: 1;
      margin-top: 12px;
    }
  `,
})
export class ErrorPanel {
  readonly error = input<unknown>();
  readonly canRetry = input(false);
  readonly retry = input.required<() => void>();

  protected readonly hint = computed(() => {
    const error = this.error();
    return error instanceof HttpErrorResponse && error.status === HttpStatusCode.NotFound
      ? 'The shop has nothing at this address.'
      : 'The shop did not answer. Please try again.';
  });
}
