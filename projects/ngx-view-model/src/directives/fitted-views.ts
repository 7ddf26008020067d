/**
 * The built-in views inside a table or a select. The HTML parser moves or drops any other element
 * there, so the server's HTML would not hydrate. The components share no base class, which would
 * bring Angular's support for inheritance into every application.
 */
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
import {
  EMPTY_TEXT,
  EmptyView,
  ErrorView,
  LOADING_TEXT,
  LoadingView,
  textFor,
} from './default-views';

interface Fallback {
  readonly status: string;
  readonly error: unknown;
  readonly canRetry: boolean;
  readonly retry: () => void;
}

/** The component that shows a built-in view inside `parent`, if anything can be shown there. */
export function fitInto(parent: Element, builtIn: Type<unknown>): Type<unknown> | undefined {
  switch (parent.localName) {
    case 'table':
      return BodyView;
    case 'thead':
    case 'tbody':
    case 'tfoot':
      return RowView;
    case 'tr':
      return CellView;
    case 'select':
    case 'optgroup':
      return OptionView;
    case 'colgroup':
      return undefined;
    default:
      return builtIn;
  }
}

@Component({
  selector: 'td[vmFallback]',
  imports: [LoadingView, EmptyView, ErrorView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (state().status === 'loading') {
      <vm-loading />
    } @else if (state().status === 'empty') {
      <vm-empty />
    } @else {
      <vm-error [error]="state().error" [canRetry]="state().canRetry" [retry]="state().retry" />
    }
  `,
})
export class CellView {
  readonly state = input.required<Fallback>();
}

@Component({
  selector: 'tr[vmFallback]',
  imports: [CellView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<td vmFallback [state]="state()" [attr.colspan]="columns"></td>',
})
export class RowView implements OnInit {
  readonly state = input.required<Fallback>();
  protected columns = 1;
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  ngOnInit(): void {
    // A span beyond the last column would add columns to a table whose layout is fixed.
    const firstRow = this.#host.closest('table')?.querySelector('tr');
    const spans = Array.from(firstRow?.children ?? [], (cell) => cell.getAttribute('colspan'));
    this.columns = spans.reduce((sum, span) => sum + (Number(span) || 1), 0) || 1;
  }
}

@Component({
  selector: 'tbody[vmFallback]',
  imports: [RowView],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<tr vmFallback [state]="state()"></tr>',
})
export class BodyView {
  readonly state = input.required<Fallback>();
}

@Component({
  selector: 'option[vmFallback]',
  // Disabled, so that it never becomes the value of the select.
  host: { disabled: '', value: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '{{ text() }}',
})
export class OptionView {
  readonly state = input.required<Fallback>();
  protected readonly text = computed(() => {
    const { status, error } = this.state();
    if (status === 'error') return textFor(error);
    return status === 'loading' ? LOADING_TEXT : EMPTY_TEXT;
  });
}
