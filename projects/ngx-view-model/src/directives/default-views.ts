import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  type OnInit,
  type Type,
} from '@angular/core';

export const LOADING_TEXT = 'Loading…';
export const EMPTY_TEXT = 'Nothing to show.';

@Component({
  selector: 'vm-loading',
  host: { role: 'status' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: LOADING_TEXT,
})
export class LoadingView {}

@Component({
  selector: 'vm-empty',
  host: { role: 'status' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: EMPTY_TEXT,
})
export class EmptyView {}

@Component({
  selector: 'vm-error',
  host: { role: 'alert' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    {{ message() }}
    @if (canRetry()) {
      @if (isInButton) {
        <span
          role="button"
          tabindex="0"
          (click)="repeat()"
          (keydown.enter)="repeat()"
          (keydown.space)="$event.preventDefault(); repeat()"
          >Retry</span
        >
      } @else {
        <button type="button" (click)="repeat()">Retry</button>
      }
    }
  `,
})
export class ErrorView implements OnInit {
  readonly error = input<unknown>();
  readonly retry = input.required<() => void>();
  readonly canRetry = input(false);

  protected readonly message = computed(() => textFor(this.error()));
  /** The HTML parser closes a `<button>` where another one opens. */
  protected isInButton = false;
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  ngOnInit(): void {
    // Inside SVG a `<button>` closes nothing, whereas a `<span>` would close the `<svg>`.
    this.isInButton = this.#host.closest('button, svg')?.localName === 'button';
  }

  protected repeat(): void {
    // The button is about to go, and the focus would fall to the top of the page.
    if (this.#host.querySelector(':focus')) focusAround(this.#host.parentElement);
    this.retry()();
  }
}

export function isBuiltIn(view: unknown): view is Type<unknown> {
  return view === LoadingView || view === EmptyView || view === ErrorView;
}

/** The message of an error that the application worded; never a URL or a mistake in the code. */
export function textFor(error: unknown): string {
  const { name = '', message = error } = Object(error) as { name?: string; message?: unknown };
  const isForVisitors =
    typeof message === 'string' &&
    !/^(HttpErrorResponse|TypeError|ReferenceError|SyntaxError)$/.test(name) &&
    !/^(Http failure|N(G|VM)\d+|$)/.test(message);
  return isForVisitors ? message : 'Something went wrong.';
}

/** Focuses the nearest element that can take it, and leaves no trace once the focus moves on. */
function focusAround(element: HTMLElement | null): void {
  // The cell and the row around a built-in view go with that view.
  while (element?.matches('[vmFallback]')) element = element.parentElement;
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
