import { Directive, ElementRef, inject } from '@angular/core';

/**
 * For a button that disappears when it is pressed. The focus moves to the nearest ancestor with
 * `tabindex="-1"`, where it would otherwise fall to the top of the page.
 */
@Directive({ selector: 'button[appKeepFocus]', host: { '(click)': 'handOver()' } })
export class KeepFocus {
  private readonly button = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected handOver(): void {
    this.button.closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
  }
}
