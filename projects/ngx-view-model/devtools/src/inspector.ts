import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  CSP_NONCE,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  type TemplateRef,
  untracked,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { _INTERNALS } from 'ngx-view-model';
import { withEvent } from './log';
import { InspectorPanel } from './panel';
import { moveIntoShadow } from './shadow';

/**
 * A panel at the bottom of the page that shows which view models are alive, what keeps them alive,
 * and why their data is stale. The panel is for development builds, and renders nothing on the
 * server.
 *
 * @example
 * ```ts
 * @Component({ selector: 'app-root', imports: [VmInspector], template: '<vm-inspector />' })
 * export class App {}
 * ```
 */
@Component({
  selector: 'vm-inspector',
  imports: [InspectorPanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ng-template #dock>
      <section
        class="dock"
        aria-label="View model inspector"
        tabindex="-1"
        [class.open]="isOpen()"
        (keydown.escape)="close($event)"
      >
        <button
          type="button"
          class="toggle"
          [attr.aria-expanded]="isOpen()"
          (click)="isOpen.set(!isOpen())"
        >
          View models
        </button>
        @if (isOpen()) {
          <vm-inspector-panel [(filter)]="filter" [revision]="revision()" [log]="log()" />
        }
      </section>
    </ng-template>
  `,
})
export class VmInspector {
  /** Whether the panel is shown. */
  protected readonly isOpen = signal(false);
  /** The text that a listed instance's class, key or number must contain. */
  protected readonly filter = signal('');
  /** Changes with every lifetime event while the panel is open. */
  protected readonly revision = signal(0);
  /** Text only, newest first, so that it keeps nothing alive. */
  protected readonly log = signal<readonly string[]>([]);

  private readonly dock = viewChild.required<TemplateRef<unknown>>('dock');
  private readonly outlet = viewChild.required('dock', { read: ViewContainerRef });

  /** Starts to record events. Angular calls it. */
  constructor() {
    const { observers } = inject(_INTERNALS);
    const observe: Parameters<typeof observers.add>[0] = (event, instance) => {
      untracked(() => {
        if (this.isOpen()) this.revision.update((count) => count + 1);
        if (event === 'hold' || event === 'release' || event === 'screen') return;
        this.log.update((lines) => withEvent(lines, event, instance));
      });
    };
    const host = inject<ElementRef<Element>>(ElementRef).nativeElement;
    const nonce = inject(CSP_NONCE);
    observers.add(observe);
    inject(DestroyRef).onDestroy(() => observers.delete(observe));
    afterNextRender(() => {
      const view = this.outlet().createEmbeddedView(this.dock());
      moveIntoShadow(host, view.rootNodes as Node[], nonce);
    });
  }

  /** Closes the panel, and puts the focus on its toggle. */
  protected close(event: Event): void {
    this.isOpen.set(false);
    (event.currentTarget as Element).querySelector('button')?.focus();
  }
}
