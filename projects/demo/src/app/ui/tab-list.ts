import { ChangeDetectionStrategy, Component, input, model } from '@angular/core';

/** The tabs above some panels. A tab's id is `tab-` and its name, and its panel's is `panel-` and its name. */
@Component({
  selector: 'app-tab-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'tablist' },
  template: `
    @for (name of names(); track name) {
      <button
        type="button"
        role="tab"
        [id]="'tab-' + name"
        [attr.aria-controls]="'panel-' + name"
        [attr.aria-selected]="name === chosen()"
        [tabindex]="name === chosen() ? 0 : -1"
        (click)="chosen.set(name)"
        (keydown.arrowleft)="move($event, $index - 1)"
        (keydown.arrowright)="move($event, $index + 1)"
      >
        {{ name }}
      </button>
    }
  `,
  styles: `
    :host {
      display: flex;
      gap: 8px;
      margin-bottom: 20px;
      border-bottom: 1px solid var(--line);
    }
    button {
      margin-bottom: -1px;
      border: solid transparent;
      border-width: 0 0 3px;
      border-radius: 0;
      background: none;
      color: var(--muted);
    }
    [aria-selected='true'] {
      border-color: var(--brand);
      color: var(--brand-dark);
    }
  `,
})
export class TabList {
  readonly names = input.required<readonly string[]>();
  readonly chosen = model.required<string>();

  protected move({ target }: Event, to: number): void {
    const names = this.names();
    const index = (to + names.length) % names.length;
    this.chosen.set(names[index]);
    (target as HTMLElement).parentElement?.querySelectorAll('button')[index].focus();
  }
}
