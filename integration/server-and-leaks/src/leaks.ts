import {
  type ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  createComponent,
  effect,
  inject,
  input,
  inputBinding,
  signal,
} from '@angular/core';
import {
  asyncState,
  injectViewModel,
  listen,
  provideViewModel,
  ViewModel,
  VmState,
} from 'ngx-view-model';

/** Everything that should be collectable once its page is closed. */
export const tracked: WeakRef<object>[] = [];

class ForeverVm extends ViewModel<number> {
  readonly ticks = signal(0);
}

class PageVm extends ViewModel {
  readonly forever = injectViewModel(ForeverVm, { key: 0, aliveForever: true, args: 0 });
  readonly data = asyncState({ initial: 'shown' });
  readonly watcher = effect(() => void this.forever().ticks());

  onInit(): void {
    tracked.push(new WeakRef(this));
    listen(this.forever, this.notifyListeners.bind(this));
    void this.data.load(() => new Promise(() => undefined));
  }
  onPause(): void {
    this.data.reset();
  }
}

@Component({
  selector: 'app-keyed',
  imports: [VmState],
  providers: [provideViewModel(PageVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ forever().ticks() }}<i *vmState="shared().data; let text">{{ text }}</i>`,
})
class KeyedPage {
  readonly id = input.required<number>();
  readonly own = inject(PageVm);
  readonly shared = injectViewModel(PageVm, { key: this.id });
  // Both functions close over the component.
  readonly forever = injectViewModel(ForeverVm, {
    key: () => 1 + (this.id() % 10),
    aliveForever: true,
    args: () => this.id(),
    factory: () => (this.id(), new ForeverVm()),
  });
}

export function openAndClose(app: ApplicationRef, id: number): void {
  const page = createComponent(KeyedPage, {
    environmentInjector: app.injector,
    bindings: [inputBinding('id', () => id)],
  });
  tracked.push(new WeakRef(page.instance));
  app.attachView(page.hostView);
  app.tick();
  page.destroy();
  app.tick();
}
