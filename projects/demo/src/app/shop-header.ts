import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterLink } from '@angular/router';
import { activityOf } from 'ngx-view-model';
import { AccountSwitch } from './account/account-switch';
import { Icon } from './ui/icon';

@Component({
  selector: 'app-shop-header',
  imports: [AccountSwitch, Icon, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <a class="brand" routerLink="/"><app-icon name="cup" />Corner Shop</a>
      <app-account-switch />
      <a class="button" routerLink="/cart"><app-icon name="bag" />Cart ({{ cartCount() }})</a>
      <!-- Each part of the page announces its own loading, so this is only for the eye. -->
      <div class="progress" [class.busy]="activity.isFetching() || activity.isRunning()"></div>
    </header>
  `,
  styles: `
    header {
      position: relative;
      display: flex;
      align-items: center;
      gap: 8px;
      padding: 14px var(--page-inset);
      border-bottom: 1px solid var(--line);
      background: var(--surface);
      white-space: nowrap;
    }
    .brand {
      display: flex;
      align-items: center;
      gap: 10px;
      margin-right: auto;
      color: inherit;
      font: 600 clamp(1.0625rem, 4.8vw, 1.375rem) var(--serif);
      text-decoration: none;
    }
    .brand app-icon {
      padding: 7px;
      border-radius: 11px;
      background: var(--brand);
      color: white;
      font-size: 1.125rem;
    }
    .button {
      border-color: transparent;
      background: var(--brand-tint);
      color: var(--brand-dark);
      font-size: 0.875rem;
    }
    .progress {
      position: absolute;
      inset: auto 0 -1px;
      height: 3px;
      background: var(--brand);
      scale: 0 1;
      transform-origin: left;
    }
    .busy {
      scale: 0.9 1;
    }
    @media (prefers-reduced-motion: no-preference) {
      .busy {
        transition: scale 4s cubic-bezier(0.1, 0.7, 0.2, 1) 0.1s;
      }
    }
    @media (max-width: 480px) {
      app-icon {
        display: none;
      }
      .button {
        padding-inline: 10px;
      }
    }
  `,
})
export class ShopHeader {
  readonly cartCount = input.required<number>();
  protected readonly activity = activityOf();
}
