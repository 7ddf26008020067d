// The same list three times: each row loads its own text, and shows that it is loading or has failed.
import {
  afterEveryRender,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injectable,
  input,
  resource,
  signal,
  viewChildren,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  injectQuery,
  provideTanStackQuery,
  QueryClient,
} from '@tanstack/angular-query-experimental';
import { injectKey, injectViewModel, query, ViewModelRegistry, VmState } from 'ngx-view-model';

type Kind = 'ours' | 'resource' | 'tanstack';
type Step = 'show' | 'invalidate' | 'remove';

const server = { version: 0, requests: 0 };

function fetchText(id: number): Promise<string> {
  server.requests++;
  return Promise.resolve(`${id}.${server.version}`);
}

@Injectable()
class RowVm {
  private readonly id = injectKey<number>();
  readonly text = query({ loader: () => fetchText(this.id) });
}

@Component({
  selector: 'app-our-row',
  imports: [VmState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p *vmState="vm().text; let text">{{ text }}</p>`,
})
class OurRow {
  readonly id = input.required<number>();
  protected readonly vm = injectViewModel(RowVm, { key: this.id });
}

@Component({
  selector: 'app-resource-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@if (text.hasValue()) {
      <p>{{ text.value() }}</p>
    } @else if (text.error()) {
      <span role="alert">Something went wrong.</span>
    } @else {
      <span role="status">Loading…</span>
    }`,
})
class ResourceRow {
  readonly id = input.required<number>();
  readonly text = resource({ params: this.id, loader: ({ params }) => fetchText(params) });
}

@Component({
  selector: 'app-tanstack-row',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@if (text.isPending()) {
      <span role="status">Loading…</span>
    } @else if (text.isError()) {
      <span role="alert">Something went wrong.</span>
    } @else {
      <p>{{ text.data() }}</p>
    }`,
})
class TanStackRow {
  readonly id = input.required<number>();
  protected readonly text = injectQuery(() => ({
    queryKey: ['text', this.id()],
    queryFn: (): Promise<string> => fetchText(this.id()),
  }));
}

@Component({
  selector: 'app-root',
  imports: [OurRow, ResourceRow, TanStackRow],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `@for (id of ids.ours(); track id) {
      <app-our-row [id]="id" />
    }
    @for (id of ids.resource(); track id) {
      <app-resource-row #resourceRow [id]="id" />
    }
    @for (id of ids.tanstack(); track id) {
      <app-tanstack-row [id]="id" />
    }`,
})
class QueryRows {
  protected readonly ids = {
    ours: signal<number[]>([]),
    resource: signal<number[]>([]),
    tanstack: signal<number[]>([]),
  };
  private readonly resourceRows = viewChildren<ResourceRow>('resourceRow');
  private readonly app = inject(ApplicationRef);
  private readonly registry = inject(ViewModelRegistry);
  private readonly client = inject(QueryClient);
  private readonly invalidate: Record<Kind, () => unknown> = {
    ours: () => this.registry.invalidate(RowVm),
    resource: () => this.resourceRows().forEach(({ text }) => text.reload()),
    tanstack: () => this.client.invalidateQueries({ queryKey: ['text'] }),
  };
  private renders = 0;

  constructor() {
    afterEveryRender(() => this.renders++);
    Object.assign(window, { runStep: this.run.bind(this), checkStep: this.check.bind(this) });
  }

  /** Takes a step, and leaves the renders to Angular. It resolves once nothing more happens. */
  private async run(kind: Kind, step: Step, count: number): Promise<void> {
    // The step gets a task of its own, as it would from a click.
    await sleep(0);
    server.version++;
    server.requests = 0;
    if (step === 'invalidate') void this.invalidate[kind]();
    else this.ids[kind].set(step === 'show' ? [...Array(count).keys()] : []);
    let renders: number;
    do {
      await this.app.whenStable();
      renders = this.renders;
      await sleep(20);
    } while (renders !== this.renders);
  }

  /** Throws unless each row has made one request and shows its answer. This is not timed. */
  private check(kind: Kind, step: Step, count: number): void {
    const expected = step === 'remove' ? 0 : count;
    const rows = [...document.querySelectorAll('app-root > *')];
    const right = rows.filter((row, id) => row.textContent === `${id}.${server.version}`).length;
    if (rows.length !== expected || right !== expected || server.requests !== expected) {
      throw new Error(
        `${kind}, ${step}: ${right} of ${rows.length} rows are right after ${server.requests} requests`,
      );
    }
    if (step !== 'remove') return;
    if (this.registry.find(RowVm).length) throw new Error('A view model has outlived its row');
    // TanStack keeps unused queries for five minutes, and the next round must start with none.
    this.client.clear();
  }
}

function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

void bootstrapApplication(QueryRows, { providers: [provideTanStackQuery(new QueryClient())] });
