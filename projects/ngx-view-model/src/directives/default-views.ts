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
  host: { role: 'status' },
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
      <button #button type="button" (click)="repeat(button)">Retry</button>
    }
  `,
})
export class ErrorView {
  readonly error = input<unknown>();
  readonly retry = input.required<() => void>();
  readonly canRetry = input(false);

  protected readonly message = computed(() => textFor(this.error()));

  protected repeat(button: HTMLElement): void {
    // The button is about to go, and the focus would fall to the top of the page.
    if (button.matches(':focus')) focusAround(button.parentElement?.parentElement);
    this.retry()();
  }
}

/** The message of an error that the application worded; never a URL or a mistake in the code. */
function textFor(error: unknown): string {
  const { name = '', message = error } = Object(error) as { name?: string; message?: unknown };
  const isForVisitors =
    typeof message === 'string' &&
    !/^(HttpErrorResponse|TypeError|ReferenceError|SyntaxError)$/.test(name) &&
    !/^(Http failure|N(G|VM)\d+|$)/.test(message);
  return isForVisitors ? message : 'Something went wrong.';
}

/** Focuses the nearest element that can take it, and leaves no trace once the focus moves on. */
function focusAround(element: HTMLElement | null | undefined): void {
  if (!element) return;
  const isBorrowed = element.tabIndex < 0 && !element.hasAttribute('tabindex');
  const giveBack = (): void => {
    if (isBorrowed) element.removeAttribute('tabindex');
  };
  if (isBorrowed) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  if (element.matches(':focus')) {
    element.addEventListener('blur', giveBack, { once: true });
  } else {
    giveBack();
    focusAround(element.parentElement);
  }
}
