import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

@Component({
  selector: 'vm-loading',
  host: { role: 'status' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: 'Loading…',
})
export class LoadingView {}

@Component({
  selector: 'vm-empty',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: 'Nothing to show.',
})
export class EmptyView {}

@Component({
  selector: 'vm-error',
  host: { role: 'alert' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    {{ message() }}
    @if (canRetry()) {
      <button type="button" (click)="retry()()">Retry</button>
    }
  `,
})
export class ErrorView {
  readonly error = input<unknown>();
  readonly retry = input.required<() => void>();
  readonly canRetry = input(false);

  protected readonly message = computed(() => {
    const error = this.error();
    const text = (error as { message?: unknown } | null | undefined)?.message ?? error;
    return typeof text === 'string' && text ? text : 'Something went wrong.';
  });
}
