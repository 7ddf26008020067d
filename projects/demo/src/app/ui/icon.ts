import { ChangeDetectionStrategy, Component, input } from '@angular/core';

const PATHS = {
  back: 'M19 12H5m6-6-6 6 6 6',
  bag: 'M5.5 8h13l1 12h-15zM9 11V7a3 3 0 0 1 6 0v4',
  close: 'm6 6 12 12M18 6 6 18',
  cup: 'M4 10h13v4a6 6 0 0 1-6 6h-1a6 6 0 0 1-6-6zm13 1h1.5a2.5 2.5 0 0 1 0 5H17M8.5 4v3m4-3v3',
  heart:
    'M12 20C6 16 3.5 12.5 3.5 9.2A4.4 4.4 0 0 1 12 7.6a4.4 4.4 0 0 1 8.5 1.6C20.5 12.5 18 16 12 20z',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0m11.3 4.8L20 20',
  warning: 'M12 4 21 19.5H3zm0 6v4.5m0 2.4v.1',
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration in the colour and size of the text around it. */
@Component({
  selector: 'app-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: ` <svg viewBox="0 0 24 24" aria-hidden="true"><path [attr.d]="paths[name()]" /></svg> `,
  styles: `
    :host {
      display: inline-flex;
      flex: none;
    }
    svg {
      width: 1.25em;
      height: 1.25em;
      fill: var(--icon-fill, none);
      stroke: currentColor;
      stroke-width: 1.8;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
  `,
})
export class Icon {
  readonly name = input.required<IconName>();
  protected readonly paths = PATHS;
}
