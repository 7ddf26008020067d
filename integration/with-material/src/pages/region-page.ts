import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  input,
  signal,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatExpansionModule } from '@angular/material/expansion';
import { MatTabsModule } from '@angular/material/tabs';
import { injectViewModel, query, VmRegion, VmState } from 'ngx-view-model';

@Injectable()
class ClockVm {
  private polls = 0;
  readonly count = query({ loader: () => Promise.resolve(++this.polls), pollMs: 1000 });
}

/** Shows how often it has loaded. */
@Component({
  selector: 'app-clock',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p *vmState="vm().count; let count" [id]="name()">{{ count }}</p>`,
})
export class Clock {
  readonly name = input('dialog');
  protected readonly vm = injectViewModel(ClockVm);
}

@Component({
  selector: 'app-region-page',
  imports: [Clock, MatExpansionModule, MatTabsModule, VmRegion],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section #page="vmRegion" vmRegion>
      <button (click)="page.reload()">Refresh</button>
      <button (click)="openDialog()">Open</button>
      <ng-container #inside />
      <mat-tab-group animationDuration="0" [(selectedIndex)]="tab">
        <mat-tab label="First" vmRegion [vmRegionPaused]="tab() !== 0"
          ><app-clock name="first"
        /></mat-tab>
        <mat-tab label="Second" vmRegion [vmRegionPaused]="tab() !== 1"
          ><app-clock name="second"
        /></mat-tab>
      </mat-tab-group>
      <mat-expansion-panel vmRegion [vmRegionPaused]="!isOpen()" [(expanded)]="isOpen">
        <mat-expansion-panel-header>Panel</mat-expansion-panel-header>
        <app-clock name="panel" />
      </mat-expansion-panel>
    </section>
  `,
})
export class RegionPage {
  protected readonly tab = signal(0);
  protected readonly isOpen = signal(false);
  private readonly inside = viewChild.required('inside', { read: ViewContainerRef });
  private readonly dialog = inject(MatDialog);

  protected openDialog(): void {
    this.dialog.open(Clock, { viewContainerRef: this.inside(), hasBackdrop: false });
  }
}
