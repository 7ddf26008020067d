import {
  ChangeDetectionStrategy,
  Component,
  inject,
  InjectionToken,
  provideEnvironmentInitializer,
  provideZoneChangeDetection,
} from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import {
  asyncState,
  createViewModelHolder,
  injectArgs,
  injectViewModel,
  InteractionStates,
  pagedQuery,
  query,
  ViewModelRegistry,
  VmState,
} from 'ngx-view-model';

export interface Probe {
  fetch(name: string): Promise<string>;
  note(event: string): void;
}

export const PROBE = new InjectionToken<Probe>('Probe');
export const providers = [
  'Zone' in globalThis ? provideZoneChangeDetection() : [],
  provideClientHydration(),
  // The library is in use before the application has begun to start.
  provideEnvironmentInitializer(() => inject(ViewModelRegistry)),
];

class TitleVm {
  private readonly probe = inject(PROBE);
  readonly title = asyncState<string>({ transferKey: 'text' });

  onInit(): void {
    void this.title.load(() => this.probe.fetch('title'));
  }
  onFirstRender(): void {
    this.probe.note('rendered');
  }
  onPause(): void {
    this.probe.note('paused');
  }
  onAppStateChange(state: string): void {
    this.probe.note(state);
  }
  onDispose(): void {
    this.probe.note('disposed');
  }
}

/** Another class with the same key and `transferKey`. */
class BodyVm {
  private readonly probe = inject(PROBE);
  readonly body = asyncState<string>({ transferKey: 'text' });

  onInit(): void {
    void this.body.load(() => this.probe.fetch('body'));
  }
}

class ListsVm {
  private readonly probe = inject(PROBE);
  readonly note = query({
    params: injectArgs<string>(),
    loader: (name) => this.probe.fetch(name),
    staleMs: 0,
    transferKey: 'note',
  });
  readonly rows = pagedQuery({
    first: 1,
    loader: (number) => this.probe.fetch(`row ${number}`),
    items: (row) => [row],
    next: (_, number) => number + 1,
    transferKey: 'rows',
  });
}

@Component({
  selector: 'app-root',
  imports: [InteractionStates, VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<h1 *vmState="title().title; let text" interactionStates>{{ text }}</h1>
    <p *vmState="body().body; let text">{{ text }}</p>
    <aside *vmState="lists().note; let text">{{ text }}</aside>
    <output *vmState="lists().rows; let rows">{{ rows[0] }}, {{ lists().rows.hasMore() }}</output>`,
})
export class Page {
  protected readonly title = injectViewModel(TitleVm, { key: 1, aliveForever: true });
  protected readonly body = injectViewModel(BodyVm, { key: 1 });
  protected readonly lists = injectViewModel(ListsVm, { args: () => 'note' });

  constructor() {
    // A grace timer, which must keep neither the server nor the browser from being stable.
    const holder = createViewModelHolder();
    holder.get(Lingering, { key: 1, keepAliveMs: 600_000 });
    holder.dispose();
  }
}

class Lingering {}
