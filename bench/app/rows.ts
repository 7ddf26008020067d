import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  signal,
  viewChildren,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { asyncState, provideViewModel, VmState } from 'ngx-view-model';

@Injectable()
class PlainStore {
  readonly status = signal('loading');
  readonly value = signal('');

  show(text: string): void {
    this.value.set(text);
    this.status.set('success');
  }
}

@Injectable()
class RowVm {
  readonly text = asyncState<string>();

  show(text: string): void {
    this.text.setData(text);
  }
}

@Component({
  selector: 'app-plain-row',
  providers: [PlainStore],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@switch (store.status()) {
    @case ('success') {
      <p>{{ store.value() }}</p>
    }
    @case ('loading') {
      Loading
    }
    @default {
      Failed
    }
  }`,
})
class PlainRow {
  readonly store = inject(PlainStore);

  constructor() {
    this.store.show('old');
  }
}

@Component({
  selector: 'app-our-row',
  imports: [VmState],
  providers: [provideViewModel(RowVm)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p *vmState="store.text; let text">{{ text }}</p>`,
})
class OurRow {
  readonly store = inject(RowVm);

  constructor() {
    this.store.show('old');
  }
}

@Component({
  selector: 'app-root',
  imports: [PlainRow, OurRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@for (id of ids.plain(); track id) {
      <app-plain-row #row />
    }
    @for (id of ids.ours(); track id) {
      <app-our-row #row />
    }`,
})
class Rows {
  protected readonly ids = { plain: signal<number[]>([]), ours: signal<number[]>([]) };
  private readonly rows = viewChildren<PlainRow | OurRow>('row');
  private readonly app = inject(ApplicationRef);

  constructor() {
    Object.assign(window, { runRows: this.run.bind(this) });
  }

  /** Microseconds to create, update every tenth of, and destroy the rows: in all, and in script. */
  private run(kind: 'plain' | 'ours', count: number): { total: number; script: number } {
    const spent = { total: 0, script: 0 };
    const step = (change: () => void, text: string, expected: number): void => {
      const start = performance.now();
      change();
      this.app.tick();
      spent.script += (performance.now() - start) * 1000;
      document.body.getBoundingClientRect();
      spent.total += (performance.now() - start) * 1000;
      const found = [...document.querySelectorAll('p')].filter((p) => p.textContent === text);
      if (found.length !== expected) throw new Error(`${found.length} rows show '${text}'`);
    };
    const update = (): void => this.rows().forEach(({ store }, i) => i % 10 || store.show('new'));
    step(() => this.ids[kind].set([...Array(count).keys()]), 'old', count);
    step(update, 'new', count / 10);
    step(() => this.ids[kind].set([]), 'new', 0);
    return spent;
  }
}

void bootstrapApplication(Rows);
